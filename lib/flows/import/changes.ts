import { isDeepStrictEqual } from "node:util";
import { importedHashIndex } from "@/lib/directory/built-in/directory";
import type { Services } from "@/lib/flows/context";
import { areSameAnswers, hashAnswers, type StoredAnswers } from "@/lib/records/enrolments";
import type { Profile } from "@/lib/rules/customer";
import type { Account } from "./accounts";
import type { Change, StoredEnrolment } from "./staging";

/** A built-in customer's details once the record is stored. An empty cell clears its detail. */
export function mergeProfile({ profile, record }: Account): Partial<Profile> {
  const details = Object.entries({ ...profile, ...record.profile });
  return Object.fromEntries(details.filter(([, value]) => value !== ""));
}

/** The fields in which a record differs from the customer in the built-in directory. */
export async function compareCustomer(services: Services, account: Account): Promise<Partial<Change>> {
  const { record, id, stored, profile: before } = account;
  const after = mergeProfile(account);
  return {
    is_new: !stored,
    sealed_profile: isDeepStrictEqual(before, after) ? undefined : services.keys.seal("profile", id, after),
    changes_address: before?.email !== after.email || before?.phone !== after.phone,
    disabled: record.disabled === stored?.disabled ? undefined : record.disabled,
    ...(await comparePassword(services, account)),
  };
}

async function comparePassword(services: Services, { record, stored }: Account): Promise<Partial<Change>> {
  const { password, passwordHash } = record;
  if (!password && !passwordHash) return {};
  if (stored?.password_is_chosen) return { keeps_password: true };
  if (password) {
    const isSame = stored?.password_hash && (await services.hasher.verify(stored.password_hash, password));
    return isSame ? {} : { password_hash: await services.hasher.hash(password) };
  }
  const index = importedHashIndex(services, passwordHash);
  const isSame = index === stored?.imported_hash_index || passwordHash === stored?.password_hash;
  return isSame ? {} : { password_hash: passwordHash, imported_hash_index: index };
}

export async function compareAnswers(
  services: Services,
  { id, record: { answers } }: Account,
  stored: StoredEnrolment | undefined,
): Promise<Partial<Change>> {
  if (!answers) return {};
  if (stored?.is_chosen) return { keeps_answers: true };
  const before = stored && services.keys.open<StoredAnswers>("answers", id, stored.sealed_answers);
  if (before && (await areSameAnswers(services, before, answers))) return {};
  const after = Array.isArray(answers) ? await hashAnswers(services, answers) : answers;
  return { sealed_answers: services.keys.seal("answers", id, after) };
}
