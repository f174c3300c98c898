import { createHmac, createSecretKey, randomBytes } from "node:crypto";
import type { Queryable } from "@/db/client";
import { installation } from "@/db/schema";
import type { Keyring } from "@/lib/base/keys/keyring";
import type { BlindIndex } from "@/lib/base/services";

/**
 * The index key is random and is stored sealed under REGAIN_SECRET. If it were derived from the secret,
 * a rotation would lose every username and reset every limit.
 */
export async function openBlindIndex(db: Queryable, keys: Keyring): Promise<BlindIndex> {
  const fresh = keys.seal("index", "1", randomBytes(32).toString("hex"));
  await db.insert(installation).values({ id: 1, sealedIndexKey: fresh }).onConflictDoNothing();
  const [stored] = await db.select().from(installation);
  const key = createSecretKey(keys.open<string>("index", "1", stored?.sealedIndexKey ?? fresh), "hex");
  return (...parts) => createHmac("sha256", key).update(JSON.stringify(parts)).digest("base64url");
}
