import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import postgres from "postgres";
import { runQuietly } from "@/bin/child-process.js";
import { newPassword } from "@/e2e/kit/customer";
import { findFreePort } from "@/e2e/support/instance";
import { Visitor } from "@/e2e/support/visitor";
import { expectOutcome, type Figures, nextAddress, runJobs } from "../load";
import { customerAt } from "../seed";
import { type Bench, createDatabase } from "../site";
import { customersAtOnce } from "./throughput";

const cwd = join(import.meta.dirname, "..", "better-auth");
const next = createRequire(import.meta.url).resolve("next/dist/bin/next");

/** Better Auth's default hash is slower, so that run needs fewer resets to last as long. */
const runs = {
  "as shipped": { HASH: "", warmUp: 100, measured: 300 },
  "with our Argon2id": { HASH: "argon2id", warmUp: 600, measured: 1500 },
};

/** Better Auth's reset by emailed code, on one instance and then on one instance per core. */
export async function measurePeer(bench: Bench): Promise<Figures> {
  const env = {
    ...process.env,
    ...bench.mailbox.env,
    NODE_ENV: "production" as const,
    NEXT_TELEMETRY_DISABLED: "1",
    BETTER_AUTH_SECRET: crypto.randomUUID(),
  };
  await runQuietly("Installing Better Auth", "npm", ["ci", "--no-audit", "--no-fund"], { cwd });
  await runQuietly("Building its site", process.execPath, [next, "build"], { cwd, env });

  const figures = await measureBareNext({ ...env, DATABASE_URL: "" });
  for (const [name, { HASH, warmUp, measured }] of Object.entries(runs)) {
    for (const instances of new Set([1, availableParallelism()])) {
      const settings = { ...env, HASH, DATABASE_URL: await createDatabase(bench) };
      await runQuietly("Migrating its database", process.execPath, ["migrate.js"], { cwd, env: settings });
      await addUsers(settings.DATABASE_URL, warmUp + measured);
      await using servers = new AsyncDisposableStack();
      const origins = await Array.fromAsync({ length: instances }, () => startPeer(servers, settings));

      let used = 0;
      const reset = (): Promise<void> => resetPassword(bench, origins[used % instances] ?? "", used++);
      await runJobs(warmUp, customersAtOnce, reset);
      figures[`Better Auth ${name}, resets a second, ${instances} instance(s)`] = await runJobs(
        measured,
        customersAtOnce,
        reset,
      );
      await post(visitorAt(origins[0] ?? ""), "sign-in/email", {
        email: customerAt(0).email,
        password: newPassword,
      });
    }
  }
  return figures;
}

/** A recovery's five pages and four posts, with no database, hash or content: what the framework alone allows. */
async function measureBareNext(env: NodeJS.ProcessEnv): Promise<Figures> {
  await using servers = new AsyncDisposableStack();
  const origins = await Array.fromAsync({ length: availableParallelism() }, () => startPeer(servers, env));
  let used = 0;
  async function nineRequests(): Promise<void> {
    const visitor = visitorAt(origins[used++ % origins.length] ?? "");
    let page = await visitor.open("/bare");
    for (let posts = 0; posts < 4; posts++) page = await visitor.submit(page.form);
    expectOutcome(page.status, 200);
  }
  await runJobs(600, customersAtOnce, nineRequests);
  return { "bare Next, rounds of nine requests a second": await runJobs(600, customersAtOnce, nineRequests) };
}

async function resetPassword({ mailbox }: Bench, origin: string, number: number): Promise<void> {
  const [visitor, { email }] = [visitorAt(origin), customerAt(number)];
  await post(visitor, "email-otp/request-password-reset", { email });
  const { code } = await mailbox.waitForCode(email);
  await post(visitor, "email-otp/reset-password", { email, otp: code, password: newPassword });
}

function visitorAt(origin: string): Visitor {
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
    select n, 'Sample', 'sample-' || n || '@example.com', true from generate_series(0, ${count - 1}::int) n`;
  await sql`insert into account (id, "accountId", "providerId", "userId", password, "updatedAt")
    select id, id, 'credential', id, 'forgotten', now() from "user"`;
  await sql`analyze`;
}

async function startPeer(servers: AsyncDisposableStack, env: NodeJS.ProcessEnv): Promise<string> {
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
