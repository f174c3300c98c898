import { randomBytes } from "node:crypto";
import { type Faults, planFaults } from "./faults";
import { type HttpStandIn, serveOnLoopback } from "./http";

export type TokenEndpoint = HttpStandIn &
  Faults<"unavailable" | "hang"> & {
    /** The settings that point Regain at it. */
    env: Record<string, string>;
    /** The access tokens that are valid. */
    tokens: Set<string>;
  };

export type TokenOptions = { grant?: "client_credentials" | "refresh_token"; lifeSeconds?: number };

/** An OAuth2 token endpoint: like Microsoft's for client credentials, and Google's for a refresh token. */
export async function startTokenEndpoint({
  grant = "client_credentials",
  lifeSeconds = 3599,
}: TokenOptions = {}): Promise<TokenEndpoint> {
  const [secret, refreshToken] = [randomText(), randomText()];
  const tokens = new Set<string>();
  const { faults, takeFault } = planFaults<"unavailable" | "hang">();

  function findError(form: URLSearchParams): string | undefined {
    if (form.get("client_id") !== "regain" || form.get("client_secret") !== secret) return "invalid_client";
    if (form.get("grant_type") !== grant) return "unsupported_grant_type";
    if (grant === "refresh_token")
      return form.get("refresh_token") === refreshToken ? undefined : "invalid_grant";
    return form.get("scope") === "https://outlook.office365.com/.default" ? undefined : "invalid_scope";
  }

  const server = await serveOnLoopback(({ body }) => {
    const fault = takeFault();
    if (fault) return fault === "hang" ? fault : { status: 503 };
    const error = findError(new URLSearchParams(body));
    if (error) return { status: 400, json: { error } };
    const token = randomText();
    tokens.add(token);
    return { status: 200, json: { access_token: token, token_type: "Bearer", expires_in: lifeSeconds } };
  });
  const env = {
    SMTP_OAUTH_TOKEN_URL: `${server.url}/token`,
    SMTP_OAUTH_CLIENT_ID: "regain",
    SMTP_OAUTH_CLIENT_SECRET: secret,
    ...(grant === "refresh_token" ? { SMTP_OAUTH_REFRESH_TOKEN: refreshToken } : {}),
  };
  return { ...server, ...faults, env, tokens };
}

/** With symbols that a form must encode. */
function randomText(): string {
  return `1//+~${randomBytes(12).toString("hex")}`;
}
