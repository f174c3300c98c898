import postgres from "postgres";
import { withServices } from "@/cli/runtime/with-services";
import type { Customer } from "@/e2e/kit/customer";
import { type Instance, startInstance } from "@/e2e/support/instance";
import { Visitor, type VisitorOptions } from "@/e2e/support/visitor";
import { Walk } from "@/e2e/support/walk";
import { readCommandSettings } from "@/lib/base/config/read-settings";
import { createToken } from "@/lib/base/keys/token";
import type { Services } from "@/lib/flows/context";
import { nextAddress } from "./load";
import type { Mailbox } from "./mailbox";
import { customerAt, seed } from "./seed";

/** What every part of the benchmark shares. */
export type Bench = { postgresUrl: string; postgresLog: string; mailbox: Mailbox };

export type SiteOptions = {
  customers: number;
  instances?: number;
  config?: object;
  env?: Record<string, string>;
  /** Runs once the customers are stored, before any instance starts. */
  prepare?(services: Services): Promise<void>;
  isDisabled?(number: number): boolean;
};

export type Site = AsyncDisposable & {
  databaseUrl: string;
  /** One for each instance. */
  urls: string[];
  /** The next customer who has not been used, at an address of their own, on one of the first `instances`. */
  walk(customer?: Customer, options?: Pick<VisitorOptions, "hasJavaScript"> & { instances?: number }): Walk;
  /** A Prometheus value from each instance. */
  readMetric(name: string): Promise<number[]>;
};

export async function createDatabase({ postgresUrl }: Bench): Promise<string> {
  const name = `bench_${crypto.randomUUID().slice(0, 8)}`;
  await using sql = postgres(postgresUrl, { max: 1 });
  await sql`create database ${sql(name)}`;
  return Object.assign(new URL(postgresUrl), { pathname: name }).href;
}

/** `regain start` on a database of its own, with the default limits, hashes and logging. */
export async function openSite(bench: Bench, options: SiteOptions): Promise<Site> {
  const { mailbox } = bench;
  const profileDir = process.env.PROFILE_DIR;
  const env = {
    ...mailbox.env,
    ...options.env,
    APP_URL: "http://localhost",
    DATABASE_URL: await createDatabase(bench),
    REGAIN_SECRET: createToken(),
    METRICS_TOKEN: createToken(),
    NODE_OPTIONS: [options.env?.NODE_OPTIONS, profileDir && `--cpu-prof --cpu-prof-dir=${profileDir}`].join(
      " ",
    ),
  };
  await withServices(readCommandSettings(env), async (services) => {
    await seed(services, options.customers, options.isDisabled ?? (() => false));
    await options.prepare?.(services);
  });

  // The stand-in, unlike a new Resend account, takes more than two emails a second.
  const config = { delivery: { perSecond: { resend: 10_000 } }, ...options.config };
  const instances: Instance[] = await Array.fromAsync({ length: options.instances ?? 1 }, () =>
    startInstance({ command: "start", env, config }),
  );
  const codes = { waitForCode: async ({ email }: Customer) => (await mailbox.waitForCode(email)).code };
  let customersUsed = 0;
  let walks = 0;

  return {
    databaseUrl: env.DATABASE_URL,
    urls: instances.map(({ url }) => url),
    walk(
      customer = customerAt(customersUsed++),
      { hasJavaScript, instances: among = instances.length } = {},
    ) {
      const origins = [instances[walks++ % among]?.url ?? ""];
      return new Walk(new Visitor({ origins, localAddress: nextAddress(), hasJavaScript }), customer, codes);
    },
    readMetric: (name) =>
      Array.fromAsync(instances, async ({ url }) => {
        const response = await fetch(`${url}/metrics`, {
          headers: { authorization: `Bearer ${env.METRICS_TOKEN}` },
        });
        return Number(new RegExp(`^${name} (.+)$`, "m").exec(await response.text())?.[1]);
      }),
    [Symbol.asyncDispose]: async () => void (await Promise.all(instances.map((instance) => instance.stop()))),
  };
}
