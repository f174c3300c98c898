import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import postgres from "postgres";
import { runQuietly } from "@/bin/child-process.js";
import { newPassword } from "@/e2e/kit/customer";
import { findFreePort } from "@/e2e/support/instance";
import { Visitor } from "@/e2e/support/visitor";
import { expectOutcome, nextAddress } from "./load";
import { type Bench, createDatabase } from "./site";

const cwd = join(import.meta.dirname, "better-auth");
const next = createRequire(import.meta.url).resolve("next/dist/bin/next");

export type Peer = AsyncDisposable & {
  /** Resets the next customer's password by an emailed code, on one of the first `among` instances. */
  reset(among?: number): Promise<void>;
  /** Throws unless the first customer can sign in with the new password. */
  check(): Promise<void>;
};

let built: Promise<void> | undefined;

/** The environment for Better Auth's site, once that has been built. */
export async function preparePeer({ mailbox }: Bench): Promise<NodeJS.ProcessEnv> {
  const env = {
    ...process.env,
    ...mailbox.env,
    NODE_ENV: "production" as const,
    NEXT_TELEMETRY_DISABLED: "1",
    BETTER_AUTH_SECRET: crypto.randomUUID(),
    DATABASE_URL: "",
  };
  built ??= runQuietly("Installing Better Auth", "npm", ["ci", "--no-audit", "--no-fund"], { cwd }).then(() =>
    runQuietly("Building its site", process.execPath, [next, "build"], { cwd, env }),
  );
  await built;
  return env;
}

/** With no `hash`, Better Auth uses its own. */
export async function openPeer(
  bench: Bench,
  { customers, instances, hash = "" }: { customers: number; instances: number; hash?: "argon2id" | "" },
): Promise<Peer> {
  const env = { ...(await preparePeer(bench)), HASH: hash, DATABASE_URL: await createDatabase(bench) };
  await runQuietly("Migrating its database", process.execPath, ["migrate.js"], { cwd, env });
  await addUsers(env.DATABASE_URL, customers);
  await using starting = new AsyncDisposableStack();
  const origins = await Array.fromAsync({ length: instances }, () => startPeerServer(starting, env));
  const servers = starting.move();
  let used = 0;
  return {
    reset: (among = instances) => resetPassword(bench, origins[used % among] ?? "", used++),
    check: () =>
      post(visitorAt(origins[0] ?? ""), "sign-in/email", { email: emailAt(0), password: newPassword }),
    [Symbol.asyncDispose]: () => servers.disposeAsync(),
  };
}

/** Not the addresses of Regain's customers, as the two share a mailbox. */
function emailAt(number: number): string {
  return `peer-${number}@example.com`;
}

async function resetPassword({ mailbox }: Bench, origin: string, number: number): Promise<void> {
  const [visitor, email] = [visitorAt(origin), emailAt(number)];
  await post(visitor, "email-otp/request-password-reset", { email });
  const { code } = await mailbox.waitForCode(email);
  await post(visitor, "email-otp/reset-password", { email, otp: code, password: newPassword });
}

export function visitorAt(origin: string): Visitor {
  return new Visitor({ origins: [origin], localAddress: nextAddress() });
}

async function post(visitor: Visitor, path: string, json: object): Promise<void> {
  const request = {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(json),
  };
  expectOutcome((await visitor.send(`/api/auth/${path}`, request)).status, 200);
}

async function addUsers(databaseUrl: string, count: number): Promise<void> {
  await using sql = postgres(databaseUrl, { max: 1 });
  await sql`insert into "user" (id, name, email, "emailVerified")
    select n, 'Sample', 'peer-' || n || '@example.com', true from generate_series(0, ${count - 1}::int) n`;
  await sql`insert into account (id, "accountId", "providerId", "userId", password, "updatedAt")
    select id, id, 'credential', id, 'forgotten', now() from "user"`;
  await sql`analyze`;
}

export async function startPeerServer(
  servers: AsyncDisposableStack,
  env: NodeJS.ProcessEnv,
): Promise<string> {
  const port = await findFreePort();
  const origin = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, [next, "start", "-H", "127.0.0.1", "-p", `${port}`], {
    cwd,
    env: { ...env, BETTER_AUTH_URL: origin },
    stdio: ["ignore", "ignore", "inherit"],
  });
  const closed = once(server, "close");
  servers.defer(async () => void (server.kill() && (await closed)));
  for (let tries = 0; tries < 300; tries++) {
    if (
      await fetch(`${origin}/bare`).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return origin;
    await pause(100);
  }
  throw new Error("Better Auth did not start");
}
