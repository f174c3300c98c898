import { randomUUID } from "node:crypto";
import { Webhook } from "standardwebhooks";
import { z } from "zod";
import type { HttpSettings } from "@/lib/base/config/directory-http";
import { type Environment, findUnset } from "@/lib/base/config/environment";
import { describeIssues } from "@/lib/base/config/read-settings";
import { SetupError } from "@/lib/base/config/setup-error";
import { privateUrl, signingSecret } from "@/lib/base/config/values";
import { largestBodyBytes, readBytes } from "@/lib/base/read-body";

type Operation = "find-customer" | "verify-password" | "set-password";

/** `isRetry` warns that an earlier request went unanswered, and may yet have been acted on. */
export type Reply = { status: number; body: Buffer | undefined; isRetry: boolean };

export type Api = (operation: Operation, request: object) => Promise<Reply>;

/** The log drops an error's message, so `code` holds the cause too. */
export class ApiFault extends Error {
  override readonly name = "ApiFault";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

const variables = z.object({
  DIRECTORY_URL: privateUrl.optional(),
  DIRECTORY_SECRET: signingSecret.optional(),
});

export function connectApi(env: Environment, { timeoutSeconds }: HttpSettings): Api {
  const { DIRECTORY_URL = "", DIRECTORY_SECRET = "" } = env;
  const problems = [
    ...findUnset({ DIRECTORY_URL, DIRECTORY_SECRET }, "DIRECTORY_URL", "DIRECTORY_SECRET"),
    ...describeIssues(variables.safeParse(env).error),
  ];
  if (problems.length > 0) throw new SetupError(...problems);
  const signer = new Webhook(DIRECTORY_SECRET);

  async function post(operation: Operation, body: string): Promise<Omit<Reply, "isRetry">> {
    const url = new URL(DIRECTORY_URL);
    url.pathname = `${url.pathname.replace(/\/$/, "")}/${operation}`;
    const [id, signedAt] = [randomUUID(), new Date()];
    const headers = {
      "content-type": "application/json",
      "webhook-id": id,
      "webhook-timestamp": `${Math.floor(signedAt.getTime() / 1000)}`,
      "webhook-signature": signer.sign(id, signedAt, body),
    };
    // Half the time-out, to leave time for the retry.
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 500));
    const response = await fetch(url, { method: "POST", headers, body, signal, redirect: "manual" });
    return { status: response.status, body: await readBytes(response.body) };
  }

  return async (operation, request) => {
    const body = JSON.stringify(request);
    // Never retried: a wrong password sent twice could count twice towards the company's lockout.
    if (operation === "verify-password") return { ...(await post(operation, body)), isRetry: false };
    const first = await post(operation, body).catch(() => undefined);
    if (first && first.status < 500) return { ...first, isRetry: false };
    return { ...(await post(operation, body)), isRetry: true };
  };
}

export function readReply<Body>({ status, body }: Reply, schema: z.ZodType<Body>): Body {
  if (status !== 200) throw new ApiFault(`http_${status}`, `It answered with status ${status}.`);
  if (!body) throw new ApiFault("too_large", `Its reply is over ${largestBodyBytes} bytes.`);
  const { data, error } = schema.safeParse(parseJson(body));
  if (error) throw new ApiFault("bad_reply", `Its reply does not fit (${describeIssues(error).join("; ")}).`);
  return data;
}

export function parseJson(body: Buffer | undefined): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}
