import { randomUUID } from "node:crypto";
import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { customers } from "@/db/schema";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import { usernameIndex } from "@/lib/directory/built-in/directory";
import type { Services } from "@/lib/flows/context";
import { hashAnswers, storeEnrolment } from "@/lib/records/enrolments";
import { toRecordPasswordChange } from "@/lib/records/password-changes";
import type { Profile } from "@/lib/rules/customer";
import { isCalendarDate } from "@/lib/rules/identity/dates";
import { type CustomFields, type Facts, isDateField, listFields } from "@/lib/rules/identity/fields";
import { addSeconds } from "@/lib/rules/time";
import { answerText, emailAddress, lineOfText, maxQuestions } from "./details";

/** An empty text counts as a detail that was not given. */
function detail(schema: z.ZodType<string, string>): z.ZodOptional<z.ZodType<string | undefined>> {
  return z.preprocess((given) => (given === "" ? undefined : given), schema.optional()).optional();
}

const calendarDate = z.string().refine(isCalendarDate, "must be a real date, as YYYY-MM-DD");

const accountSchema = z.strictObject({
  username: lineOfText,
  password: z.string().min(1).max(4096).optional(),
  email: detail(emailAddress),
  phone: detail(z.e164("must be in international form, such as +12025550143")),
  language: lineOfText.optional(),
  disabled: z.boolean().optional(),
  questions: z
    .array(z.strictObject({ question: lineOfText, answer: answerText }))
    .max(maxQuestions)
    .optional(),
});

export type CustomerInput = z.output<typeof accountSchema> & Facts;

/** Takes every field of step 1, the company's own too. */
export function customerSchemaWith(custom: CustomFields): z.ZodType<CustomerInput> {
  const facts = listFields(custom)
    .filter((field) => !(field in accountSchema.shape))
    .map((field) => [field, detail(isDateField(field, custom) ? calendarDate : lineOfText)]);
  return accountSchema.extend(Object.fromEntries(facts)) as unknown as typeof accountSchema;
}

/** Adds a customer to the built-in directory, or updates the given details of the one with that username. */
export async function saveCustomer(services: Services, input: CustomerInput): Promise<string> {
  const { password, questions, disabled, ...details } = input;
  const given = Object.entries(details).filter(([, value]) => value !== undefined);
  const passwordHash = password && (await services.hasher.hash(password));
  const answers = questions && (await hashAnswers(services, questions));
  const index = usernameIndex(services, input.username);

  return transaction(services.db, async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${index}, 0))`);
    const [row] = await tx.select().from(customers).where(eq(customers.usernameIndex, index)).for("update");
    const id = row?.id ?? randomUUID();
    const before = row && services.keys.open<Profile>("profile", id, row.sealedProfile);
    const after = { ...before, ...Object.fromEntries(given) };
    const endsRecoveries =
      passwordHash || disabled || before?.email !== after.email || before?.phone !== after.phone;
    const values = {
      sealedProfile: services.keys.seal("profile", id, after),
      passwordHash,
      passwordChosenAt: passwordHash ? null : undefined,
      importedHashIndex: passwordHash ? null : undefined,
      disabled,
      revision: (row?.revision ?? 0) + (endsRecoveries ? 1 : 0),
    };
    await tx
      .insert(customers)
      .values({ id, usernameIndex: index, ...values })
      .onConflictDoUpdate({ target: customers.id, set: values });
    // A test saves a customer and signs a link in the same second. That link must not count as earlier.
    if (row && passwordHash) await write(tx, toRecordPasswordChange(id, addSeconds(services.now(), -1)));
    if (answers) await storeEnrolment(services, tx, id, answers);
    return id;
  });
}
