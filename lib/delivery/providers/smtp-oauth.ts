import { z } from "zod";

export type OAuthSettings = {
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  /** Without one, the application signs in as itself, by client credentials. */
  refreshToken?: string;
  scope?: string;
};

type Provision = (
  user: string,
  renew: boolean,
  done: (fault: Error | null, token?: string, expires?: number) => void,
) => void;

/** `refusal` is OAuth's error code. It is absent if the endpoint failed, and so may work later. */
export class TokenError extends Error {
  readonly refusal?: string;

  constructor(refusal?: string) {
    super("no access token");
    this.refusal = refusal;
  }
}

const microsoftScope = "https://outlook.office365.com/.default";
/** So that a token does not expire between here and the server. */
const spareSeconds = 60;

const replySchema = z
  .object({
    access_token: z.string(),
    expires_in: z.coerce.number(),
    error: z.string().regex(/^[a-z_]{1,40}$/),
  })
  .partial()
  .catch({});

/** Nodemailer keeps the token, and calls this for a new one. It has no client credentials grant of its own. */
export function provisionTokens(settings: OAuthSettings, timeoutSeconds: number): Provision {
  return (_user, _renew, done) => {
    requestToken(settings, AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000))).then(
      ({ token, seconds }) => done(null, token, Date.now() + (seconds - spareSeconds) * 1000),
      (fault) => done(fault instanceof TokenError ? fault : new TokenError()),
    );
  };
}

async function requestToken(
  settings: OAuthSettings,
  signal: AbortSignal,
): Promise<{ token: string; seconds: number }> {
  const response = await fetch(settings.tokenUrl, {
    method: "POST",
    body: formOf(settings),
    redirect: "manual",
    signal,
  });
  const reply = replySchema.parse(await response.json().catch(() => ({})));
  const { ok, status } = response;
  if (ok && reply.access_token) return { token: reply.access_token, seconds: reply.expires_in ?? 0 };
  if (status >= 500 || status === 408 || status === 429) throw new TokenError();
  throw new TokenError(reply.error ?? `http_${status}`);
}

function formOf({ clientId, clientSecret, refreshToken, scope }: OAuthSettings): URLSearchParams {
  const form = new URLSearchParams({ client_id: clientId, client_secret: clientSecret });
  form.set("grant_type", refreshToken ? "refresh_token" : "client_credentials");
  if (refreshToken) form.set("refresh_token", refreshToken);
  if (scope || !refreshToken) form.set("scope", scope ?? microsoftScope);
  return form;
}
