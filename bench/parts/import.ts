import { execFile } from "node:child_process";
import { createWriteStream } from "node:fs";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { projectRoot } from "@/cli/runtime/project-root";
import { hashAs } from "@/lib/base/hashing/formats";
import { createToken } from "@/lib/base/keys/token";
import { expectOutcome, type Figures } from "../load";
import { type Bench, createDatabase } from "../site";

const secrets = ["lantern pickle orbit meadow", "biscuit", "kansas city"];

function sampleCustomer(number: number): Record<string, string> {
  return {
    id: `S-${number}`,
    username: `sample-${number}`,
    email: `sample-${number}@example.com`,
    phone: `+120255501${String(number % 100).padStart(2, "0")}`,
    lastName: `Müller-${number.toString(36)}`,
    dateOfBirth: new Date(Date.UTC(1940, 0, 1 + (number % 24_000))).toISOString().slice(0, 10),
    accountNumber: String(number).padStart(10, "0"),
    postalCode: String(number % 100_000).padStart(5, "0"),
    question1: "What was the name of your first pet?",
    question2: "In which town was your first job?",
  };
}

/** All rows share three real hashes, because making three million would take hours. */
async function writeSampleFile(path: string, rows: number): Promise<void> {
  const hashes = await Promise.all(
    secrets.map(async (secret) => `"${await hashAs({ format: "argon2id" }, secret)}"`),
  );
  function* lines(): Iterable<string> {
    yield `${Object.keys(sampleCustomer(0))},passwordHash,answerHash1,answerHash2\n`;
    for (let number = 0; number < rows; number++)
      yield `${Object.values(sampleCustomer(number))},${hashes}\n`;
  }
  await pipeline(lines(), createWriteStream(path));
}

const reportPeak = 'process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))';

/** Each size goes into a new database. The peak is the command's resident memory, without Postgres's. */
export async function measureImport(bench: Bench): Promise<Figures> {
  await using folder = await mkdtempDisposable(join(tmpdir(), "regain-import-"));
  const file = join(folder.path, "customers.csv");
  const figures: Figures = {};
  for (const rows of [100_000, 1_000_000]) {
    await writeSampleFile(file, rows);
    const env = { ...process.env, DATABASE_URL: await createDatabase(bench), REGAIN_SECRET: createToken() };
    const command = [join(projectRoot, "bin", "regain.js"), "import", file, "--json"];
    const started = performance.now();
    const { stdout, stderr } = await promisify(execFile)(
      process.execPath,
      ["--import", `data:text/javascript,${reportPeak}`, ...command],
      { cwd: folder.path, env },
    );
    figures[`seconds, ${rows} rows`] = (performance.now() - started) / 1000;
    figures[`peak resident MB, ${rows} rows`] = (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6;
    expectOutcome(JSON.parse(stdout).imported.added, rows);
  }
  return figures;
}
