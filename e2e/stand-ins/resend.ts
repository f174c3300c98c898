import { createHmac, randomBytes, randomUUID } from "node:crypto";
import { type Faults, planFaults } from "./faults";
import {
  type Answer,
  type Call,
  type HttpStandIn,
  limitRate,
  type NetworkFault,
  serveOnLoopback,
} from "./http";

const errorStatuses = {
  validation_error: 400,
  missing_api_key: 401,
  restricted_api_key: 401,
  invalid_api_key: 403,
  not_found: 404,
  concurrent_idempotent_requests: 409,
  invalid_idempotent_request: 409,
  invalid_from_address: 422,
  missing_required_field: 422,
  rate_limit_exceeded: 429,
  daily_quota_exceeded: 429,
  monthly_quota_exceeded: 429,
  security_error: 451,
  application_error: 500,
  internal_server_error: 500,
};

type ResendFault = keyof typeof errorStatuses | NetworkFault;
type ResendEvent = `email.${"bounced" | "failed" | "suppressed" | "delivered"}`;

type ResendEmail = Record<"id" | "from" | "to" | "subject" | "text" | "html", string> & {
  tags?: { name: string; value: string }[];
};

export type ResendStandIn = HttpStandIn &
  Faults<ResendFault> & {
    /** The settings that point Regain at it. */
    env: Record<string, string>;
    accepted: ResendEmail[];
    /** The signed webhook about an email. Pass it to `fetch`. */
    webhook(appUrl: string | URL, email: ResendEmail, type?: ResendEvent, reason?: string): Request;
  };

export type ResendOptions = {
  perSecond?: number;
  onAccept?(email: ResendEmail): void;
  /** The state of example.com. Without one, the key may only send. */
  domainStatus?: "verified" | "pending";
};

export async function startResend({
  perSecond,
  domainStatus,
  onAccept,
}: ResendOptions = {}): Promise<ResendStandIn> {
  const apiKey = `re_${randomBytes(12).toString("hex")}`;
  const webhookKey = randomBytes(24);
  const accepted: ResendEmail[] = [];
  const byKey = new Map<unknown, { id: string; body: string }>();
  const { faults, takeFault } = planFaults<ResendFault>();
  const isTooFast = limitRate(perSecond);

  function accept({ headers, body }: Call): Answer {
    const key = headers["idempotency-key"] ?? randomUUID();
    const earlier = byKey.get(key);
    if (earlier && earlier.body !== body) return refuse("invalid_idempotent_request");
    if (earlier) return { status: 200, json: { id: earlier.id } };
    const email: ResendEmail = { ...JSON.parse(body), id: randomUUID() };
    if (!email.from || !email.to || !email.subject) return refuse("missing_required_field");
    byKey.set(key, { id: email.id, body });
    accepted.push(email);
    onAccept?.(email);
    return { status: 200, json: { id: email.id } };
  }

  const server = await serveOnLoopback((call) => {
    const { authorization } = call.headers;
    if (authorization !== `Bearer ${apiKey}`)
      return refuse(authorization ? "invalid_api_key" : "missing_api_key");
    if (isTooFast()) return refuse("rate_limit_exceeded");
    if (call.method === "GET" && call.path.startsWith("/domains")) {
      const data = [{ name: "example.com", status: domainStatus }];
      return domainStatus ? { status: 200, json: { data, has_more: false } } : refuse("restricted_api_key");
    }
    if (call.method !== "POST" || call.path !== "/emails") return refuse("not_found");
    const fault = takeFault();
    if (fault === "hang" || fault === "hang-up") return fault;
    if (fault && fault !== "accept-then-hang-up") return refuse(fault, JSON.parse(call.body).to);
    const answer = accept(call);
    return fault ? "hang-up" : answer;
  });

  return {
    ...server,
    ...faults,
    accepted,
    env: {
      MAIL_FROM: "Sample Bank <help@example.com>",
      RESEND_API_KEY: apiKey,
      RESEND_BASE_URL: server.url,
      RESEND_WEBHOOK_SECRET: `whsec_${webhookKey.toString("base64")}`,
    },
    webhook: (appUrl, email, type = "email.bounced", reason) =>
      signEvent(webhookKey, appUrl, email, type, reason),
  };
}

/** Like Resend's own, the message may quote an address. */
function refuse(name: keyof typeof errorStatuses, about = "the request"): Answer {
  const status = errorStatuses[name];
  const headers = name === "rate_limit_exceeded" ? { "retry-after": "1" } : undefined;
  return { status, headers, json: { statusCode: status, name, message: `Refused ${about}` } };
}

function signEvent(
  key: Buffer,
  appUrl: string | URL,
  email: ResendEmail,
  type: ResendEvent,
  reason?: string,
): Request {
  const tags = Object.fromEntries((email.tags ?? []).map(({ name, value }) => [name, value]));
  const failed = reason === undefined ? undefined : { reason };
  const data = { email_id: email.id, from: email.from, to: [email.to], subject: email.subject, tags, failed };
  const body = JSON.stringify({ type, created_at: new Date().toISOString(), data });
  const [id, timestamp] = [`msg_${randomUUID()}`, `${Math.floor(Date.now() / 1000)}`];
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  const headers = {
    "content-type": "application/json",
    "svix-id": id,
    "svix-timestamp": timestamp,
    "svix-signature": `v1,${signature}`,
  };
  return new Request(new URL("/webhooks/resend", appUrl), { method: "POST", headers, body });
}
