import { findBirthDateFault } from "@/lib/rules/identity/dates";
import {
  type CustomFields,
  definitionOf,
  type FieldKind,
  type FieldName,
  findDefinition,
  listFields,
} from "@/lib/rules/identity/fields";
import type { CustomerRecord } from "./record";

const numberKinds: FieldKind[] = ["username", "number", "postalCode"];

type Count = { rows: number; firstRow: number };

/** Notices values that are sound alone, but look wrong. Keeps only counts, and quotes no value. */
export class WarningCollector {
  private readonly lengths: Map<FieldName, Map<number, Count>>;
  private tooOld?: Count;
  private readonly now: Date;

  constructor(now: Date, custom?: CustomFields) {
    const columns = listFields(custom).filter((field) =>
      numberKinds.includes(definitionOf(field, custom).kind),
    );
    this.lengths = new Map(columns.map((column) => [column, new Map()]));
    this.now = now;
  }

  add({ row, profile }: CustomerRecord): void {
    for (const [column, counts] of this.lengths) {
      const length = countDigits(column, profile[column] ?? "");
      if (length) counts.set(length, countRow(counts.get(length), row));
    }
    if (profile.dateOfBirth && findBirthDateFault(profile.dateOfBirth, this.now))
      this.tooOld = countRow(this.tooOld, row);
  }

  *list(): Iterable<string> {
    for (const [column, counts] of this.lengths) {
      const usual = findUsualLength(column, counts);
      const short = [...counts].filter(([length]) => length < usual).map(([, count]) => count);
      if (short.length === 0) continue;
      const all = { rows: sumRows(short), firstRow: Math.min(...short.map(({ firstRow }) => firstRow)) };
      yield `Warning: ${column} may have lost leading zeros in ${describe(all)}: other values have ${usual} digits. ` +
        "If so, export the column again, as text.";
    }
    if (this.tooOld) {
      yield `Warning: dateOfBirth is too long ago for anyone alive in ${describe(this.tooOld)}. Step 1 refuses such a date.`;
    }
  }
}

/** 0 for a value that is not a number. A ZIP+4 counts as its ZIP. */
function countDigits(column: FieldName, value: string): number {
  if (column === "postalCode")
    return /^(\d{3,5})(?:-\d{4})?$|^(\d{4,5})\d{4}$/.exec(value)?.slice(1).join("").length ?? 0;
  const digits = column === "ssn" ? value.replace(/[- ]/g, "") : value;
  return /^\d+$/.test(digits) ? digits.length : 0;
}

/** 0 for a column of mixed lengths. */
function findUsualLength(column: FieldName, counts: Map<number, Count>): number {
  // Where one value has the usual length, shorter ones are suspect even if they are the majority.
  const known = findDefinition(column)?.digits;
  if (known && counts.has(known)) return known;
  const half = sumRows([...counts.values()]) / 2;
  return Math.max(0, ...[...counts].filter(([, { rows }]) => rows >= half).map(([length]) => length));
}

function countRow(count: Count | undefined, row: number): Count {
  return { rows: (count?.rows ?? 0) + 1, firstRow: count?.firstRow ?? row };
}

function sumRows(counts: Count[]): number {
  return counts.reduce((sum, { rows }) => sum + rows, 0);
}

function describe({ rows, firstRow }: Count): string {
  return rows === 1 ? `row ${firstRow}` : `${rows} rows, from row ${firstRow}`;
}
