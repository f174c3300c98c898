import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { collectNames } from "../names/collect";
import type { Build } from "../support/build";
import type { Fixture } from "../support/fixture";
import { startSystemPostgres } from "../support/system-postgres";
import { gatherConfigs } from "./configs";
import { dumpDatabase } from "./dump";
import { fillDatabase } from "./fill-database";
import { fillJobTables } from "./fill-job-tables";

/** Writes nothing until every part is there. */
export async function writeRelease(build: Build, commit: string, folder: string): Promise<void> {
  await using server = await startSystemPostgres();
  const names = await collectNames(build, await server.createDatabase());
  const configs = await gatherConfigs(build, names["config keys"] ?? []);

  const url = await server.createDatabase();
  const state = await fillDatabase(build, url);
  const fixture: Fixture = { commit, frozenAt: new Date().toISOString(), ...state };
  await fillJobTables(build.root, url);
  const dump = await dumpDatabase(server.programs, url);

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "database.sql"), dump);
  for (const [name, content] of Object.entries({ fixture, configs, names })) {
    writeFileSync(join(folder, `${name}.json`), `${JSON.stringify(content, null, 1)}\n`);
  }
}
