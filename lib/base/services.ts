import type { Database } from "@/db/client";
import type { AuditEvent, AuditOutcome } from "@/lib/rules/audit-events";
import type { Language } from "@/lib/rules/languages";
import type { Background } from "./background";
import type { Config } from "./config/config";
import type { Environment } from "./config/environment";
import type { Mode } from "./config/read-settings";
import type { Hasher } from "./hashing/hasher";
import type { Keyring } from "./keys/keyring";
import type { Log } from "./log";
import type { Wording } from "./wording/wording";

/** What every layer may use. The flows also get a directory and an outbox: see lib/flows/context.ts. */
export type BaseServices = {
  mode: Mode;
  env: Environment;
  config: Config;
  appUrl: URL;
  db: Database;
  /** A small pool with no deadline, so that reports and exports never take a connection from a customer. */
  reportDb: Database;
  keys: Keyring;
  index: BlindIndex;
  hasher: Hasher;
  wording: Wording;
  log: Log;
  background: Background;
  metrics: Metrics;
  /** Aborted once the process has been asked to stop. */
  shutdown: AbortController;
  now(): Date;
};

/** The services, with the IP address and language of the request that is being served. */
export type BaseContext = BaseServices & { address: string; language: Language };

/** A keyed hash by which a value can be looked up without being stored. */
export type BlindIndex = (...parts: (string | undefined)[]) => string;

/** Every label's values come from a closed list in the code, so no request can add a series. */
export type Metrics = {
  countAttempt(event: AuditEvent, outcome: AuditOutcome): void;
  /** A request that was told "busy" before it reached a page or an action. */
  countBusy(): void;
  /** The same hasher, with its queue measured. */
  watchHasher(hasher: Hasher, queueLength: number): Hasher;
  /** Adds CPU, memory and event-loop delay, which cost a timer. */
  watchProcess(): void;
  /** In Prometheus's text format. */
  render(): Promise<string>;
};
