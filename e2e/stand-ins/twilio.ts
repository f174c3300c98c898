import { createHmac, randomBytes } from "node:crypto";
import { type Faults, planFaults } from "./faults";
import { type Answer, type HttpStandIn, limitRate, type NetworkFault, serveOnLoopback } from "./http";

const errorStatuses = {
  20003: 401, // wrong credentials
  20404: 404,
  20429: 429,
  20500: 500,
  20503: 503,
  21211: 400, // not a number
  21408: 400, // region not enabled
  21602: 400, // no body
  21606: 400, // unusable sender
  21608: 400, // trial account
  21610: 400, // recipient replied STOP
  21612: 400, // no route from this sender to this number
  21614: 400, // not a mobile
};

type TwilioFault = keyof typeof errorStatuses | NetworkFault;

/** The form as it was posted, with the id that it was given. */
type TwilioText = Record<"sid" | "To" | "Body", string> &
  Partial<Record<"From" | "MessagingServiceSid" | "ValidityPeriod" | "StatusCallback", string>>;

export type TwilioStandIn = HttpStandIn &
  Faults<TwilioFault> & {
    /** The settings that point Regain at it. */
    env: Record<string, string>;
    /** The settings of a Standard key, which may not read the account. */
    apiKey: Record<"TWILIO_API_KEY_SID" | "TWILIO_API_KEY_SECRET", string>;
    accepted: TwilioText[];
    /** The signed request to a text's StatusCallback. Pass it to `fetch`. */
    callback(
      text: TwilioText,
      status?: "sent" | "delivered" | "undelivered" | "failed",
      errorCode?: number,
    ): Request;
  };

export type TwilioOptions = { perSecond?: number; accountType?: "Full" | "Trial" };

export async function startTwilio({
  perSecond,
  accountType = "Full",
}: TwilioOptions = {}): Promise<TwilioStandIn> {
  const [accountSid, authToken] = [`AC${randomHex()}`, randomHex()];
  const [keySid, keySecret] = [`SK${randomHex()}`, randomHex()];
  const account = `/2010-04-01/Accounts/${accountSid}`;
  const accepted: TwilioText[] = [];
  const { faults, takeFault } = planFaults<TwilioFault>();
  const isTooFast = limitRate(perSecond);

  const server = await serveOnLoopback(({ method, path, headers, body }) => {
    const isKey = headers.authorization === `Basic ${btoa(`${keySid}:${keySecret}`)}`;
    if (!isKey && headers.authorization !== `Basic ${btoa(`${accountSid}:${authToken}`)}`)
      return refuse(20003);
    if (isTooFast()) return refuse(20429);
    if (method === "GET" && path === `${account}.json`) {
      if (isKey) return refuse(20003);
      return { status: 200, json: { sid: accountSid, status: "active", type: accountType } };
    }
    if (method === "GET" && path.startsWith(`${account}/Messages.json`))
      return { status: 200, json: { messages: [] } };
    if (method !== "POST" || path !== `${account}/Messages.json`) return refuse(20404);

    const isForm = headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
    const { To = "", Body = "", ...rest } = Object.fromEntries(new URLSearchParams(isForm ? body : ""));
    if (!/^\+[1-9]\d{6,14}$/.test(To)) return refuse(21211, To);
    if (!rest.From && !rest.MessagingServiceSid) return refuse(21606);
    if (!Body) return refuse(21602);

    const fault = takeFault();
    if (fault === "hang" || fault === "hang-up") return fault;
    if (fault && fault !== "accept-then-hang-up") return refuse(fault, To);
    const sid = `SM${randomHex()}`;
    accepted.push({ ...rest, To, Body, sid });
    return fault ? "hang-up" : { status: 201, json: { sid, status: "queued", to: To, body: Body } };
  });

  return {
    ...server,
    ...faults,
    accepted,
    apiKey: { TWILIO_API_KEY_SID: keySid, TWILIO_API_KEY_SECRET: keySecret },
    env: {
      TWILIO_ACCOUNT_SID: accountSid,
      TWILIO_AUTH_TOKEN: authToken,
      TWILIO_FROM: "+12025550100",
      TWILIO_BASE_URL: server.url,
    },
    callback({ sid, To, StatusCallback: url = "" }, status = "undelivered", errorCode = 30003) {
      const error =
        status === "undelivered" || status === "failed" ? { ErrorCode: `${errorCode}` } : undefined;
      const body = new URLSearchParams({
        To,
        MessageStatus: status,
        MessageSid: sid,
        AccountSid: accountSid,
        ...error,
      });
      const signed = [...body.keys()].sort().reduce((text, name) => text + name + body.get(name), url);
      const signature = createHmac("sha1", authToken).update(signed).digest("base64");
      return new Request(url, { method: "POST", headers: { "x-twilio-signature": signature }, body });
    },
  };
}

/** Like Twilio's own, the message may quote a number. */
function refuse(code: keyof typeof errorStatuses, about = "the request"): Answer {
  const status = errorStatuses[code];
  const headers = status === 429 ? { "retry-after": "1" } : undefined;
  return { status, headers, json: { code, status, message: `Refused ${about}` } };
}

function randomHex(): string {
  return randomBytes(16).toString("hex");
}
