import { bigint, boolean, index, integer, text, uuid } from "drizzle-orm/pg-core";
import { instant, regain } from "./namespace";

/** The built-in directory. Other tables hold an account id with no foreign key, as a directory may be outside. */
export const customers = regain.table("customers", {
  id: text("id").primaryKey(),
  usernameIndex: text("username_index").notNull().unique(),
  sealedProfile: text("sealed_profile").notNull(),
  passwordHash: text("password_hash"),
  /** When the customer last chose a password in Regain; null for one that the company supplied. */
  passwordChosenAt: instant("password_chosen_at"),
  /** A keyed hash of the hash that an import supplied. It is kept after a rehash, so that a repeated import changes nothing. */
  importedHashIndex: text("imported_hash_index"),
  disabled: boolean("disabled").notNull().default(false),
  /** Rises with each change that must end running recoveries and sessions. */
  revision: integer("revision").notNull().default(1),
});

export const enrolments = regain.table("enrolments", {
  accountId: text("account_id").primaryKey(),
  sealedAnswers: text("sealed_answers").notNull(),
  /** When the customer chose these answers in Regain; null for ones that the company supplied. */
  chosenAt: instant("chosen_at"),
  revision: uuid("revision").notNull().defaultRandom(),
});

export const passwordHistory = regain.table(
  "password_history",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    accountId: text("account_id").notNull(),
    hash: text("hash").notNull(),
  },
  (table) => [index().on(table.accountId)],
);

export const sessions = regain.table(
  "sessions",
  {
    tokenHash: text("token_hash").primaryKey(),
    accountId: text("account_id").notNull(),
    scope: text("scope", { enum: ["account", "enrolment"] }).notNull(),
    fingerprint: text("fingerprint").notNull(),
    expiresAt: instant("expires_at").notNull(),
  },
  (table) => [index().on(table.accountId)],
);

/** A password on its way to an outside directory. The row is there until the outcome is known. */
export const passwordWrites = regain.table(
  "password_writes",
  {
    id: uuid("id").primaryKey(),
    accountId: text("account_id").notNull(),
    recoveryId: uuid("recovery_id"),
    /** A keyed hash of the directory's version of the old password. */
    versionBefore: text("version_before").notNull(),
    /** For the password history, when one is kept. */
    hash: text("hash"),
    address: text("address").notNull(),
    language: text("language").notNull(),
    /** No other write to this account starts before then. */
    heldUntil: instant("held_until").notNull(),
  },
  (table) => [index().on(table.accountId)],
);

export const passes = regain.table("passes", {
  accountId: text("account_id").primaryKey(),
  digest: text("digest").notNull(),
  expiresAt: instant("expires_at").notNull(),
});

/** Enrolment links that have been followed, kept until they would have expired anyway. */
export const usedLinks = regain.table("used_links", {
  idIndex: text("id_index").primaryKey(),
  expiresAt: instant("expires_at").notNull(),
});

/** When each recent password was set. An enrolment link that was made before then is refused. */
export const passwordChanges = regain.table("password_changes", {
  accountId: text("account_id").primaryKey(),
  changedAt: instant("changed_at").notNull(),
});
