import leven from "leven";
import { type CustomFields, type FieldName, listFields, shippedFields } from "@/lib/rules/identity/fields";
import { maxQuestions } from "./details";
import type { ImportProblem } from "./files/problem";
import type { Cell } from "./files/table";

export function listProfileColumns(custom?: CustomFields): (FieldName | "phone" | "language")[] {
  return [...listFields(custom), "phone", "language"];
}

export const questionSlots = Array.from({ length: maxQuestions }, (_, index) => ({
  question: `question${index + 1}`,
  answer: `answer${index + 1}`,
  hash: `answerHash${index + 1}`,
}));

const questionColumns = questionSlots.flatMap((slot) => Object.values(slot));
const answersOnlyColumns = ["id", "username", ...questionColumns];

function listColumns(custom?: CustomFields): string[] {
  return ["id", ...listProfileColumns(custom), "disabled", "password", "passwordHash", ...questionColumns];
}

const aliases = Object.entries({ ...shippedFields, phone: { aliases: ["phonenumber", "mobile"] } }).flatMap(
  ([column, { aliases = [] }]) => aliases.map((key) => [key, column] as const),
);

const shippedColumns = new Map([
  ...listColumns().map((column) => [keyOf(column), column] as const),
  ...aliases,
]);

export type Header = {
  /** The position of each column that will be read. */
  positions: Map<string, number>;
  /** As the file spells them. Empty where a column has no title. */
  titles: string[];
  ignored: string[];
  /** Where the username is the email address: the one of those two columns that serves as both. */
  shared?: "username" | "email";
  problems: ImportProblem[];
};

function keyOf(title: string): string {
  return title
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function columnNamed(cell: Cell | undefined, custom: CustomFields = {}): string | undefined {
  if (typeof cell !== "string") return undefined;
  const key = keyOf(cell);
  return shippedColumns.get(key) ?? Object.keys(custom).find((field) => field.toLowerCase() === key);
}

/**
 * Needs two known titles, so that a heading, or a row split by the wrong delimiter, is not taken for the
 * header.
 */
export function isHeader(cells: Cell[], custom?: CustomFields): boolean {
  return new Set(cells.map((cell) => columnNamed(cell, custom)).filter(Boolean)).size >= 2;
}

type HeaderRules = {
  ignore?: string[];
  answersOnly?: boolean;
  usernameIsEmail?: boolean;
  custom?: CustomFields;
};

export function readHeader(
  row: number,
  cells: Cell[],
  { ignore = [], answersOnly = false, usernameIsEmail = false, custom }: HeaderRules,
): Header {
  const titles = cells.map((cell) => (typeof cell === "string" ? cell.trim() : "(not text)"));
  const header: Header = { positions: new Map(), titles, ignored: [], problems: [] };
  const isIgnored = (title: string): boolean => ignore.some((other) => keyOf(other) === keyOf(title));
  const isAbsent = (column: string): boolean =>
    !titles.some((title) => columnNamed(title, custom) === column);
  const needsEmail =
    usernameIsEmail && !titles.some((title) => columnNamed(title) === "username" && !isIgnored(title));
  const wanted = answersOnly
    ? [...answersOnlyColumns, ...(needsEmail ? ["email"] : [])]
    : listColumns(custom);
  const absent = wanted.filter(isAbsent);
  const refuse = (column: string, message: string): unknown => header.problems.push({ row, column, message });

  for (const [position, title] of titles.entries()) {
    if (title === "" || isIgnored(title)) continue;
    const column = columnNamed(title, custom);
    const meant = column ? undefined : findSimilarColumn(keyOf(title), absent);
    if (meant) refuse(title, `is not a column, but is close to "${meant}". Rename it, or use --ignore.`);
    else if (!column || !wanted.includes(column)) header.ignored.push(title);
    else if (header.positions.has(column)) refuse(title, `is a second column for "${column}".`);
    else header.positions.set(column, position);
  }
  if (needsEmail && header.positions.has("email")) header.shared = "email";
  // An ignored email column is not absent: the operator wants the stored addresses left alone.
  else if (usernameIsEmail && !needsEmail && absent.includes("email")) header.shared = "username";
  if (!header.shared && !header.positions.has("username") && !header.positions.has("id")) {
    const names = usernameIsEmail ? 'a "username", an "email"' : 'a "username"';
    refuse("username", `is missing. The header needs ${names} or an "id" column.`);
  }
  return header;
}

function findSimilarColumn(key: string, columns: string[]): string | undefined {
  const resembles = (known: string): boolean =>
    known.length < 5
      ? known.length > 2 && leven(key, known) <= 1 && key.length >= known.length
      : leven(key, known) <= 2 ||
        key.includes(known) ||
        (key.length >= 5 && known.startsWith(key.slice(0, -1)));
  return [...columns.map((column) => [keyOf(column), column] as const), ...aliases]
    .filter(([known, column]) => columns.includes(column) && resembles(known))
    .sort(([one], [other]) => leven(key, one) - leven(key, other))[0]?.[1];
}
