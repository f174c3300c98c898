import { connect, type Database } from "@/db/client";
import { type Customer, inventCustomer } from "@/e2e/kit/customer";
import { type ResendStandIn, startResend } from "@/e2e/stand-ins/resend";
import { type Instance, startInstance } from "@/e2e/support/instance";
import { Visitor } from "@/e2e/support/visitor";
import { Walk } from "@/e2e/support/walk";
import { saveCustomer } from "@/lib/flows/import/save-customer";
import { openTestBed, type TestBed } from "@/lib/testing";
import { waitFor } from "@/upgrade/support/wait";
import { type Postgres, runPostgres } from "./postgres";

export const secret = "a secret for these tests and nothing else";
export const metricsToken = "a-token-for-these-tests";

/** The stand-in, unlike a new Resend account, takes more than two emails a second. */
const config = { delivery: { perSecond: { resend: 100 } } };

/** A Postgres, a stand-in for Resend, and as many instances of `regain start` as a test asks for. */
export class Deployment implements AsyncDisposable {
  /** Every instance that was ever started, the dead ones too. */
  readonly instances: Instance[] = [];
  readonly customers: Customer[] = [];
  readonly postgres: Postgres;
  readonly resend: ResendStandIn;
  readonly db: Database;
  private readonly owned = new AsyncDisposableStack();

  static async open(): Promise<Deployment> {
    return new Deployment(await runPostgres(), await startResend());
  }

  private constructor(postgres: Postgres, resend: ResendStandIn) {
    this.postgres = this.owned.use(postgres);
    this.resend = this.owned.use(resend);
    this.db = this.owned.adopt(connect(postgres.url), (db) => db.$client.end({ timeout: 0 }));
  }

  /** The settings that every instance gets. */
  get env(): Record<string, string> {
    return {
      APP_URL: "http://localhost",
      DATABASE_URL: this.postgres.url,
      REGAIN_SECRET: secret,
      METRICS_TOKEN: metricsToken,
      ...this.resend.env,
    };
  }

  async start(changes: Record<string, string> = {}, checkout?: string): Promise<Instance> {
    const env = { ...this.env, ...changes };
    const starting = startInstance({ command: "start", env, config, checkout });
    // Registered for clean-up now, in case the test fails while the instance is still starting.
    this.owned.defer(async () => void (await (await starting.catch(() => undefined))?.stop("SIGKILL")));
    const instance = await starting;
    this.instances.push(instance);
    return instance;
  }

  openServices(): Promise<TestBed> {
    return openTestBed({ databaseUrl: this.postgres.url, secrets: [secret] });
  }

  async addCustomers(count: number): Promise<Customer[]> {
    await using bed = await this.openServices();
    const added = Array.from({ length: count }, () => inventCustomer());
    await Promise.all(added.map((customer) => saveCustomer(bed, customer)));
    this.customers.push(...added);
    return added;
  }

  /** Each request goes to the next of the instances. */
  walk(customer: Customer, instances: Instance[]): Walk {
    return new Walk(new Visitor({ origins: instances.map(({ url }) => url) }), customer, this);
  }

  waitForCode({ email }: Customer): Promise<string> {
    return waitForCodeIn(this.resend.accepted, email);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.owned.disposeAsync();
  }
}

export function codeIn(text: string): string | undefined {
  return /^[0-9A-Z]{4}-[0-9A-Z]{4}$/m.exec(text)?.[0];
}

export function waitForCodeIn(mails: { to: string; text: string }[], address: string): Promise<string> {
  const find = (): string | undefined =>
    mails.filter(({ to }) => to === address).flatMap(({ text }) => codeIn(text) ?? [])[0];
  return waitFor(`a code to reach ${address}`, find, 180);
}
