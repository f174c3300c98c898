import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import Provider from "oidc-provider";

/** Sample staff by their login, with the claims that the provider holds for each. */
const staff: Record<string, object> = {
  agent: { email: "agent@example.com", roles: ["sales", "agent"] },
  supervisor: { email: "supervisor@example.com", roles: ["supervisor"] },
  clerk: { email: "clerk@example.com", roles: ["sales"] },
};

export type OidcProvider = AsyncDisposable & { env: Record<string, string> };

/** A real OpenID provider on loopback, with one client. Its login page asks only for a name. */
export async function startOidcProvider(
  appUrl: string,
  { claimsInIdToken = false } = {},
): Promise<OidcProvider> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const client = {
    client_id: "regain",
    client_secret: randomUUID(),
    redirect_uris: [`${appUrl}/desk/callback`],
  };
  const provider = new Provider(issuer, {
    clients: [client],
    claims: { email: ["email"], profile: ["roles"] },
    conformIdTokenClaims: !claimsInIdToken,
    cookies: { keys: [randomUUID()] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, ...staff[id.replace("id-", "")] }) }),
    jwks: {
      keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })],
    },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
  });

  async function logIn(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const login = new URL(request.url ?? "", issuer).searchParams.get("login");
    if (!login) {
      response.setHeader("content-type", "text/html");
      return void response.end(
        '<link rel="icon" href="data:,"><form><label>Login <input name="login"></label></form>',
      );
    }
    const grant = new provider.Grant({ accountId: `id-${login}`, clientId: client.client_id });
    grant.addOIDCScope("openid profile email");
    await provider.interactionFinished(request, response, {
      login: { accountId: `id-${login}` },
      consent: { grantId: await grant.save() },
    });
  }

  const handle = provider.callback();
  server.on("request", (request, response) =>
    (request.url?.startsWith("/interaction/") ? logIn : handle)(request, response),
  );
  return {
    env: {
      DESK_OIDC_ISSUER: issuer,
      DESK_OIDC_CLIENT_ID: client.client_id,
      DESK_OIDC_CLIENT_SECRET: client.client_secret,
    },
    async [Symbol.asyncDispose]() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
