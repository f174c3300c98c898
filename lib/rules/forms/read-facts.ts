import { findBirthDateFault, readDate } from "../identity/dates";
import { type Asked, type Facts, isDateField, isEmpty } from "../identity/fields";
import { type Outcome, type Problem, type Reason, refuse } from "../outcome";

/** Step 1's inputs as facts. Refusing an impossible date reveals nothing about any account. */
export function readFacts(
  { fields, custom }: Asked,
  typed: Record<string, string>,
  now: Date,
): Outcome<{ facts: Facts }> {
  const facts: Facts = {};
  const problems: Problem[] = [];
  for (const field of fields) {
    if (!isDateField(field, custom)) {
      facts[field] = typed[field];
      continue;
    }
    const [day = "", month = "", year = ""] = ["day", "month", "year"].map(
      (part) => typed[`${field}.${part}`],
    );
    if ([day, month, year].every(isEmpty)) continue;
    const date = readDate({ day, month, year });
    const reason = `${field}.invalid` as Reason;
    if (!date) problems.push({ reason, field: `${field}.day` });
    else if (field === "dateOfBirth" && findBirthDateFault(date, now))
      problems.push({ reason, field: `${field}.year` });
    else facts[field] = date;
  }
  return problems.length > 0 ? refuse(...problems) : { ok: true, facts };
}
