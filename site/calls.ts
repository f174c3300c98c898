import { type AccountId, type Regain, urlOf } from "./settings";
import { signToken } from "./token";

const lifeSeconds = 60;
const defaultTimeoutSeconds = 5;

/** A call that failed. */
export class RegainError extends Error {
  override readonly name = "RegainError";
  /** Regain's own `error`, such as "customer.unknown", or else "reply.missing" or "reply.unexpected". */
  readonly code: string;
  /** The HTTP status, if there was a reply. */
  readonly status: number | undefined;

  constructor(code: string, message: string, details: { status?: number; cause?: unknown }) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.status = details.status;
  }
}

/** Whether the customer has security questions. Changes nothing. */
export async function hasEnrolled(regain: Regain, accountId: AccountId): Promise<boolean> {
  const token = signToken(regain, accountId, "regain-status", lifeSeconds);
  return (await call(regain, "GET", "/enrol/status", token)).enrolled;
}

/** Call it after each sign-in. Ends any request for a pass, and says whether the customer has security questions. */
export async function reportSignIn(regain: Regain, accountId: AccountId): Promise<{ enrolled: boolean }> {
  const token = signToken(regain, accountId, "regain-signed-in", lifeSeconds);
  return call(regain, "POST", "/enrol/signed-in", token);
}

async function call(
  regain: Regain,
  method: string,
  path: string,
  token: string,
): Promise<{ enrolled: boolean }> {
  const url = urlOf(regain, path);
  const { status, text } = await send(url, {
    method,
    headers: { authorization: `Bearer ${token}` },
    // Regain never redirects these calls. Following one would turn a POST into a GET, or pass the token on.
    redirect: "manual",
    signal: AbortSignal.timeout(Math.ceil((regain.timeoutSeconds ?? defaultTimeoutSeconds) * 1000)),
  });
  const { enrolled, error, message } = parseObject(text);
  if (status === 200 && typeof enrolled === "boolean") return { enrolled };
  if (typeof error === "string" && typeof message === "string")
    throw new RegainError(error, message, { status });
  const advice = `${url} answered ${status}, but not as Regain does. Check appUrl and any proxy.`;
  throw new RegainError("reply.unexpected", advice, { status });
}

async function send(url: string, request: RequestInit): Promise<{ status: number; text: string }> {
  try {
    const response = await fetch(url, request);
    return { status: response.status, text: await response.text() };
  } catch (cause) {
    throw new RegainError("reply.missing", `${url} could not be reached, or did not answer in time.`, {
      cause,
    });
  }
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}
