import { availableParallelism } from "node:os";
import { hashAs } from "@/lib/base/hashing/formats";
import { type Figures, runJobs } from "../load";

/** One to verify the answers, and one for the new password. */
const hashesPerRecovery = 2;

export async function measureCeiling(): Promise<Figures> {
  const hash = (): Promise<string> => hashAs({ format: "argon2id" }, "a sample password");
  await runJobs(50, availableParallelism(), hash);
  const rate = await runJobs(1000, availableParallelism(), hash);
  return { "Argon2id hashes a second": rate, "ceiling, recoveries a second": rate / hashesPerRecovery };
}
