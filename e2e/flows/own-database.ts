import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEmbeddedPostgres } from "@/db/embedded";

export type OwnDatabase = AsyncDisposable & { url: string };

export async function startDatabase(): Promise<OwnDatabase> {
  const folder = await mkdtemp(join(tmpdir(), "regain-"));
  const { url, stop } = await startEmbeddedPostgres(folder);
  return {
    url,
    async [Symbol.asyncDispose]() {
      await stop();
      await rm(folder, { recursive: true });
    },
  };
}
