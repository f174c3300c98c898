import { type Asked, type Facts, type FieldName, findMissingFields } from "@/lib/rules/identity/fields";

/** The customers who could never pass step 1. One who lacks two fields is counted under both. */
export type Gaps = { customers: number; byField: Partial<Record<FieldName, number>> };

/** Keeps only counts, so its size does not grow with the file. */
export class GapCounter {
  readonly gaps: Gaps = { customers: 0, byField: {} };
  /** Fields that step 1 needs, and of which the rows given to `addRow` say nothing. */
  readonly unchecked = new Set<FieldName>();
  readonly asked: Asked;

  constructor(asked: Asked) {
    this.asked = asked;
  }

  /** For a customer's whole record. Answers with the fields that it lacks. */
  add(record: Facts): FieldName[] {
    const missing = findMissingFields(this.asked, record);
    this.count(missing);
    return missing;
  }

  /** Takes back customers who were added, but are not imported after all. */
  remove(missing: FieldName[], customers: number): void {
    this.count(missing, -customers);
  }

  /** For a row alone. An empty cell clears a value, but a column that is left out may have one stored. */
  addRow(row: Facts): void {
    const atBest: Facts = {};
    for (const field of this.asked.fields) atBest[field] = row[field] ?? "stored";
    this.count(findMissingFields(this.asked, atBest));
    // A row without a username names a stored customer, who has one.
    for (const field of findMissingFields(this.asked, { ...row, username: "stored" })) {
      if (row[field] === undefined) this.unchecked.add(field);
    }
  }

  private count(missing: FieldName[], customers = 1): void {
    if (missing.length > 0) this.gaps.customers += customers;
    for (const field of missing) {
      this.gaps.byField[field] = (this.gaps.byField[field] ?? 0) + customers;
      if (this.gaps.byField[field] === 0) delete this.gaps.byField[field];
    }
  }
}
