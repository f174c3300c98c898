import { join } from "node:path";
import type { z } from "zod";
import { createTestDatabase } from "@/db/testing/database";
import { configSchema } from "@/lib/base/config/config";
import { environmentSchema } from "@/lib/base/config/environment";
import type { Mode } from "@/lib/base/config/read-settings";
import type { Variables } from "@/lib/base/config/values";
import { type OpenServices, openServices } from "@/lib/operation/open-services";
import { addSeconds } from "@/lib/rules/time";

export type TestBedOptions = {
  config?: z.input<typeof configSchema.out>;
  env?: Variables;
  mode?: Mode;
  /** A new, empty database unless given. */
  databaseUrl?: string;
  secrets?: string[];
};

/** Real services on real Postgres, with a clock that moves only when told to. */
export type TestBed = OpenServices &
  AsyncDisposable & { databaseUrl: string; advance(time: { minutes?: number; seconds?: number }): void };

export const testSecret = "a secret for tests and for nothing else";

/** Share one in a file with `afterAll(bed.close)`, or keep one to a test with `await using`. */
export async function openTestBed(options: TestBedOptions = {}): Promise<TestBed> {
  const databaseUrl = options.databaseUrl ?? (await createTestDatabase());
  let now = new Date("2030-01-15T12:00:00Z");
  const services = await openServices({
    databaseUrl,
    mode: options.mode ?? "demo",
    env: environmentSchema.parse({ LOG_LEVEL: "error", ...options.env }),
    config: configSchema.parse(options.config ?? {}),
    secrets: options.secrets ?? [testSecret],
    migrationsFolder: join(import.meta.dirname, "../../db/migrations"),
    // The real template is a component, which lib may not import.
    renderEmail: ({ heading, code = "" }) => `<h1>${heading}</h1><p>${code}</p>`,
    now: () => now,
  });
  return {
    ...services,
    databaseUrl,
    advance({ minutes = 0, seconds = 0 }) {
      now = addSeconds(now, minutes * 60 + seconds);
    },
    [Symbol.asyncDispose]: services.close,
  };
}
