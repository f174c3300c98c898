import { mkdtempDisposableSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { withServices } from "@/cli/runtime/with-services";
import { startTwilio, type TwilioStandIn } from "@/e2e/stand-ins/twilio";
import type { Instance } from "@/e2e/support/instance";
import { readCommandSettings } from "@/lib/base/config/read-settings";
import type { Services } from "@/lib/flows/context";
import { Deployment } from "../support/deployment";
import { pick } from "./chance";
import { Inbox } from "./inbox";

export const resendAfterSeconds = 2;

/** Every other limit is at its default. The stand-ins take more than a new account with a provider would. */
export const baseConfig = {
  limits: { resendAfterSeconds },
  delivery: { perSecond: { resend: 1000 }, sms: { segmentsPerDay: 1_000_000 } },
};

/** Every way in is on, and the wait for a pass is a second. */
export const everyWayConfig = {
  ...baseConfig,
  questions: { whenMissing: "skip" },
  helpDesk: { waitHours: 1 / 3600 },
};

/** A deployment that also sends texts, and whose instances stand behind a load balancer. */
export class Cluster implements AsyncDisposable {
  readonly site: Deployment;
  readonly twilio: TwilioStandIn;
  readonly inbox: Inbox;
  /** The instances that get requests. */
  readonly serving: Instance[] = [];
  private readonly folder = mkdtempDisposableSync(join(tmpdir(), "regain-faults-"));
  private settings: Record<string, string> = {};

  static async open(): Promise<Cluster> {
    return new Cluster(await Deployment.open(), await startTwilio());
  }

  private constructor(site: Deployment, twilio: TwilioStandIn) {
    this.site = site;
    this.twilio = twilio;
    this.inbox = new Inbox(site.resend, twilio);
  }

  get env(): Record<string, string> {
    return { ...this.site.env, ...this.twilio.env, ...this.settings };
  }

  /** For the instances and commands that start from now on. */
  configure(config: object, env: Record<string, string> = {}): void {
    this.settings = { ...env, REGAIN_CONFIG: join(this.folder.path, "regain.config.json") };
    writeFileSync(join(this.folder.path, "regain.config.json"), JSON.stringify(config));
  }

  async start(checkout?: string): Promise<Instance> {
    const instance = await this.site.start(this.env, checkout);
    this.serving.push(instance);
    return instance;
  }

  /** Requests that it has already been given meet the signal. Answers with its exit status. */
  stop(instance: Instance, signal: NodeJS.Signals): Promise<number | null> {
    this.serving.splice(this.serving.indexOf(instance), 1);
    return instance.stop(signal);
  }

  /** At random, as other customers' requests make it. Strict turns could part each page from its post. */
  chooseOrigin(among: Instance[] = this.serving): string {
    return pick(among, Math.random()).url;
  }

  /** As a subcommand has them. Opening them migrates the database. */
  withServices<Result>(use: (services: Services) => Promise<Result>): Promise<Result> {
    return withServices(readCommandSettings({ ...this.env, LOG_LEVEL: "silent" }), use);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.site[Symbol.asyncDispose]();
    await this.twilio.close();
    this.folder.remove();
  }
}
