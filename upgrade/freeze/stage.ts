import assert from "node:assert/strict";
import type { Customer } from "@/e2e/kit/customer";
import type { Reply } from "@/e2e/support/reply";
import type { Build, Setup } from "../support/build";
import { type ImportRow, toCsv, toImportRow } from "../support/csv";
import { outcomeOf } from "../support/person";
import type { Providers } from "../support/providers";

/** A release, its database and its providers, under one value of REGAIN_SECRET. */
export type Stage = { build: Build; providers: Providers; setup: Required<Pick<Setup, "env" | "config">> };

export async function importRows({ build, setup }: Stage, rows: ImportRow[]): Promise<void> {
  await build.run(["import", "sample.csv"], { ...setup, files: { "sample.csv": toCsv(rows) } });
}

export function importCustomers(stage: Stage, ...customers: Customer[]): Promise<void> {
  return importRows(stage, customers.map(toImportRow));
}

/** A fixture must not record a step that the release itself refused. */
export async function requireOutcome(reply: Promise<Reply>, expected: string): Promise<void> {
  assert.equal(outcomeOf(await reply).split("?")[0], expected);
}
