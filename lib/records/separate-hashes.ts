import type { Hasher } from "@/lib/base/hashing/hasher";
import { provesWholeSecret } from "@/lib/base/hashing/whole-secret";

/** Another system's hashes, one per answer. Their first successful use replaces them with one joint hash. */
export type SeparateHashes = { questions: string[]; hashes: string[] };

/** The other system's normaliser is unknown, so the usual ones are tried. */
function spellingsOf(answer: string): string[] {
  const typed = answer.trim();
  return [...new Set([typed, typed.toLowerCase(), typed.toUpperCase()])];
}

/** Tries every spelling of every answer, so that time does not tell which was wrong. */
export async function checkSeparately(
  hasher: Hasher,
  { hashes }: SeparateHashes,
  answers: string[],
): Promise<{ areRight: boolean; areWhole: boolean }> {
  let areRight = answers.length === hashes.length;
  let areWhole = true;
  for (const [position, hash] of hashes.entries()) {
    const answer = answers[position] ?? "";
    let isRight = false;
    for (const spelling of spellingsOf(answer)) {
      isRight = (await hasher.verify(hash, spelling)) || isRight;
      areWhole &&= provesWholeSecret(hash, spelling);
    }
    areRight &&= isRight && answer.trim() !== "";
  }
  return { areRight, areWhole };
}
