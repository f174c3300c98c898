import type { Database } from "@/db/client";
import type { Config } from "@/lib/config/config";
import type { Environment } from "@/lib/config/environment";
import type { Mode } from "@/lib/config/read-settings";
import type { Outbox } from "@/lib/delivery/outbox";
import type { Directory } from "@/lib/directory/directory";
import type { Hasher } from "@/lib/hashing/hasher";
import type { BlindIndex } from "@/lib/keys/blind-index";
import type { Keyring } from "@/lib/keys/keyring";
import type { Language } from "@/lib/language/languages";
import type { Wording } from "@/lib/language/wording";
import type { Log } from "@/lib/log";
import type { Metrics } from "@/lib/operation/metrics";
import type { PasswordPolicy } from "@/lib/passwords/new-password";

/** What every part may lean on. */
export type Foundation = {
  mode: Mode;
  env: Environment;
  config: Config;
  appUrl: URL;
  db: Database;
  keys: Keyring;
  index: BlindIndex;
  hasher: Hasher;
  wording: Wording;
  log: Log;
  metrics: Metrics;
  /** Aborted once the process has been asked to stop. */
  shutdown: AbortController;
  now(): Date;
};

/** One per process, wired together in services.ts. */
export type Services = Foundation & { directory: Directory; outbox: Outbox; checkPassword: PasswordPolicy };

/** The services, and who is asking. */
export type Context = Services & { address: string; language: Language };
