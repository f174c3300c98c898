// Better Auth with its stock tables, driven through its own HTTP handler. It loads from the working folder.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const require = createRequire(`${process.cwd()}/`);
const url = process.env.DATABASE_URL;
const origin = "http://shop.test";
let resetToken;

const options = {
  baseURL: origin,
  secret: crypto.randomUUID(),
  logger: { disabled: true },
  telemetry: { enabled: false },
  database: url.startsWith("mysql:")
    ? require("mysql2/promise").createPool({ uri: url, timezone: "Z" })
    : new (require("pg").Pool)({ connectionString: url }),
  emailAndPassword: {
    enabled: true,
    async sendResetPassword({ token }) {
      resetToken = token;
    },
  },
};
let auth;

const get = (path, cookie = "") =>
  auth.handler(new Request(`${origin}/api/auth/${path}`, { headers: { cookie } }));

function post(path, body) {
  const headers = { origin, "content-type": "application/json" };
  return auth.handler(
    new Request(`${origin}/api/auth/${path}`, { method: "POST", headers, body: JSON.stringify(body) }),
  );
}

const actions = {
  async migrate() {
    await (await require("better-auth/db/migration").getMigrations(options)).runMigrations();
    auth = require("better-auth").betterAuth(options);
    return null;
  },
  add: async ({ name, email, password }) =>
    (await (await post("sign-up/email", { name, email, password })).json()).user.id,
  async sign_in({ username, password }) {
    const reply = await post("sign-in/email", { email: username, password });
    if (reply.status >= 500) throw new Error("Better Auth could not read the stored hash");
    return reply.ok ? reply.headers.getSetCookie()[0].split(";")[0] : null;
  },
  is_signed_in: async ({ session }) => (await (await get("get-session", session)).json()) !== null,
  async start_reset({ username }) {
    await post("request-password-reset", { email: username });
    return resetToken;
  },
  async is_token_live({ token }) {
    const reply = await get(`reset-password/${token}?callbackURL=/reset`);
    return reply.headers.get("location").includes(`token=${token}`);
  },
};

for await (const line of createInterface(process.stdin)) {
  const { action, ...details } = JSON.parse(line);
  console.log(JSON.stringify(await actions[action](details)));
}
await options.database.end();
