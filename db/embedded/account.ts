import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

export type Account = { uid: number; gid: number };

/** Postgres refuses to run as root, so root runs it as another user. Everyone else gets `undefined`. */
export function chooseAccount(clusterDir: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(clusterDir, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  const account = lookUpAccount("postgres") ?? lookUpAccount("nobody");
  if (account) return account;
  throw new Error(
    'Postgres cannot run as root, and there is no user "postgres" or "nobody". Add one, or set DATABASE_URL.',
  );
}

/**
 * The path by which Postgres can reach `path`. Its user may have no access to a parent folder, such as root's
 * home. On Linux, /proc/self reaches an inherited folder or file without passing through its parents.
 */
export function nameInherited(path: string, inheritedAs: "cwd" | "fd/0", account?: Account): string {
  return account && process.platform === "linux" ? `/proc/self/${inheritedAs}` : path;
}

function lookUpAccount(name: string): Account | undefined {
  const uid = Number.parseInt(spawnSync("id", ["-u", name], { encoding: "utf8" }).stdout, 10);
  const gid = Number.parseInt(spawnSync("id", ["-g", name], { encoding: "utf8" }).stdout, 10);
  return uid > 0 ? { uid, gid } : undefined;
}
