import { execFile } from "node:child_process";
import { createWriteStream } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { projectRoot } from "@/cli/project-root";
import { startEmbeddedPostgres } from "@/db/embedded";
import { hashAs } from "@/lib/hashing/formats";
import { createToken } from "@/lib/keys/token";

export type ImportFigures = { rows: number; seconds: number; peakMegabytes: number };

/** Every generated customer has these. */
export const samplePassword = "lantern pickle orbit meadow";
export const sampleAnswers = ["biscuit", "kansas city"];

/** The details of the generated customer with this number, counted from 0. */
export function sampleCustomer(number: number): Record<string, string> {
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
export async function writeSampleFile(path: string, rows: number): Promise<void> {
  const secrets = [samplePassword, ...sampleAnswers];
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

/** Generates customers and runs `regain import` on them. `env` holds DATABASE_URL and REGAIN_SECRET. */
export function seedCustomers(rows: number, env: Record<string, string>): Promise<ImportFigures> {
  return inScratchFolder(async (folder) => {
    const file = join(folder, "customers.csv");
    await writeSampleFile(file, rows);
    const command = [join(projectRoot, "bin", "regain.js"), "import", file, "--json"];
    const started = performance.now();
    const { stdout, stderr } = await promisify(execFile)(
      process.execPath,
      ["--import", `data:text/javascript,${reportPeak}`, ...command],
      { cwd: folder, env: { ...process.env, ...env } },
    );
    const seconds = (performance.now() - started) / 1000;
    if (JSON.parse(stdout).imported.added !== rows) throw new Error(`Not every row was added: ${stdout}`);
    return { rows, seconds, peakMegabytes: (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6 };
  });
}

/** Each size goes into a new, empty Postgres. The peak is the command's resident memory, without Postgres's. */
export function measureImport(sizes: number[] = [100_000, 1_000_000]): Promise<ImportFigures[]> {
  return Array.fromAsync(sizes, (rows) =>
    inScratchFolder(async (folder) => {
      const database = await startEmbeddedPostgres(join(folder, "data"));
      const env = { DATABASE_URL: database.url, REGAIN_SECRET: createToken() };
      return seedCustomers(rows, env).finally(() => database.stop());
    }),
  );
}

async function inScratchFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), "regain-import-"));
  return use(folder).finally(() => rm(folder, { recursive: true, force: true }));
}
