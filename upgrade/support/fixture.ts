import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Customer } from "@/e2e/kit/customer";
import type { Names } from "../names/collect";

/** By name, with the very values that the release set. */
export type Cookies = Record<string, string>;

type Running = { customer: Customer; cookies: Cookies };

/** What the people in a release's database know and hold, and the settings that it ran with. */
export type Fixture = {
  commit: string;
  frozenAt: string;
  config: object;
  secrets: { old: string; new: string; enrolLink: string };
  /** `retyped` is another spelling of the answers, which the release forgave. */
  enrolled: { script: string; customer: Customer; retyped: string[] }[];
  imported: { format: string; customer: Customer }[];
  disabled: Customer;
  atStep4: (Running & { key: "old" | "new"; code: string })[];
  signedIn: Running;
  pass: { customer: Customer; pass: string };
  paused: { atStep1: Customer; atStep2: Customer };
  history: { customer: Customer; earlierPassword: string };
  /** The two links differ only in their id. The cookies are the session that the used one began. */
  links: { used: string; unused: string; cookies: Cookies };
  /** Every provider was down, so these wait in the outbox. */
  queued: { code: Running; noticeAndEvent: Customer };
  /** The company's directory stored the password, and the release was killed before it heard so. */
  pendingWrite: Running & { config: object; id: string };
  demo: { customer: Customer; capturedCode: string; failingChannel: "sms" };
  /** As `regain audit --json` printed it. */
  audit: object[];
};

/** A config file, with the files that stood beside it in base64. */
export type ConfigFile = { source: string; config: object; files: Record<string, string> };

export type Release = { format: string; fixture: Fixture; dump: string; configs: ConfigFile[]; names: Names };

export const releasesFolder = join(import.meta.dirname, "..", "releases");

/** Oldest first. */
export function readReleases(): Release[] {
  const formats = readdirSync(releasesFolder).filter((name) => /^\d+$/.test(name));
  if (formats.length === 0) throw new Error(`${releasesFolder} holds no release`);
  return formats
    .sort((one, other) => Number(one) - Number(other))
    .map((format) => {
      const read = (file: string): string => readFileSync(join(releasesFolder, format, file), "utf8");
      return {
        format,
        dump: read("database.sql"),
        fixture: JSON.parse(read("fixture.json")),
        configs: JSON.parse(read("configs.json")),
        names: JSON.parse(read("names.json")),
      };
    });
}
