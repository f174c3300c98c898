import type { QuestionAndAnswer } from "@/lib/records/enrolments";
import type { SeparateHashes } from "@/lib/records/separate-hashes";
import type { Profile } from "@/lib/rules/customer";
import { cleanText } from "@/lib/rules/identity/clean";
import type { CustomFields } from "@/lib/rules/identity/fields";
import { type CellRules, readCell } from "./cells";
import { columnNamed, type Header, listProfileColumns, questionSlots } from "./columns";
import { emailAddress } from "./details";
import type { ImportProblem } from "./files/problem";
import { isBlank, type Row } from "./files/table";

/**
 * One parsed row. In `profile`, a field is absent if the file has no such column, and "" for an empty cell.
 */
export type CustomerRecord = {
  row: number;
  id?: string;
  profile: Partial<Profile>;
  /** Before cleaning. A stored customer may have the username in this spelling. */
  givenUsername?: string;
  disabled?: boolean;
  password?: string;
  passwordHash?: string;
  answers?: QuestionAndAnswer[] | SeparateHashes;
};

type Values = Map<string, string>;
type Refuse = (column: string | undefined, message: string) => void;

/** With problems, the record holds only what could be read. */
export function readRecord(
  { number: row, cells }: Row,
  header: Header,
  rules: CellRules,
): { record: CustomerRecord; problems: ImportProblem[] } {
  const problems: ImportProblem[] = [];
  const refuse: Refuse = (column, message) => void problems.push({ row, column, message });
  const values: Values = new Map();
  const isGiven = (column: string): boolean => !isBlank(cells[header.positions.get(column) ?? -1]);

  for (const [column, position] of header.positions) {
    const value = readCell(column, cells[position] ?? "", rules);
    if (typeof value === "string") values.set(column, value);
    else refuse(column, value.error);
  }
  if (header.shared) shareLogin(header.shared, values, refuse);
  const login = header.shared ?? "username";
  if (!isGiven(login) && !isGiven("id")) refuse(login, "is empty, and the row has no id.");
  if (isGiven("password") && isGiven("passwordHash"))
    refuse("password", "cannot stand beside a passwordHash.");

  const record: CustomerRecord = {
    row,
    id: values.get("id") || undefined,
    profile: {},
    givenUsername: values.get("username") || undefined,
    disabled: values.get("disabled") ? values.get("disabled") === "true" : undefined,
    password: values.get("password") || undefined,
    passwordHash: values.get("passwordHash") || undefined,
    answers: readAnswers(values, isGiven, refuse),
  };
  for (const column of listProfileColumns(rules.custom)) {
    const given = values.get(column);
    const value = given && (column === "username" || column === "email") ? cleanText(given) : given;
    if (value || (value === "" && column !== "username")) record.profile[column] = value;
  }
  return { record, problems };
}

/** An empty cell is not copied, so that a row which names its customer by id keeps the other value. */
function shareLogin(column: "username" | "email", values: Values, refuse: Refuse): void {
  const login = values.get(column);
  if (!login) return;
  if (emailAddress.safeParse(cleanText(login)).success) values.set("username", login).set("email", login);
  else refuse(column, 'must be an email address, because the file has no "email" column.');
}

/** Why the row's cells do not line up with the header. A sheet's row may be short: it omits empty cells. */
export function findShapeProblem(
  { cells }: Row,
  { titles, positions }: Header,
  isSheet: boolean,
  custom?: CustomFields,
): string | undefined {
  const stray = cells.findIndex((cell, position) => !titles[position] && !isBlank(cell));
  if (stray >= 0) {
    return `has a value in column ${stray + 1}, which has no title. Name it, or quote values that hold the delimiter.`;
  }
  const width = titles.findLastIndex(Boolean) + 1;
  if (!isSheet && cells.length < width) return `has only ${cells.length} of the header's ${width} columns.`;
  if (positions.entries().every(([column, position]) => columnNamed(cells[position], custom) === column)) {
    return "repeats the header. Remove it.";
  }
  const isAlone = cells.filter((cell) => !isBlank(cell)).length === 1;
  return isAlone && width > 2 ? "has a single value, like a note or a total. Remove it." : undefined;
}

function readAnswers(
  values: Values,
  isGiven: (column: string) => boolean,
  refuse: Refuse,
): CustomerRecord["answers"] {
  const count =
    questionSlots.findLastIndex(
      (slot) => isGiven(slot.question) || isGiven(slot.answer) || isGiven(slot.hash),
    ) + 1;
  if (count === 0) return undefined;
  const used = questionSlots.slice(0, Math.max(count, 2));
  const isHashed = used.some(({ hash }) => isGiven(hash));
  const questions = used.map(({ question }) => values.get(question) ?? "");

  for (const [position, { question, answer, hash }] of used.entries()) {
    const text = questions[position] ?? "";
    if (position >= count) refuse(question, "is empty. A customer needs at least two questions, or none.");
    else if (!isGiven(question)) refuse(question, "is empty. Questions are numbered from 1, without gaps.");
    else if (text && questions.indexOf(text) < position) refuse(question, "repeats an earlier question.");
    else if (isHashed && isGiven(answer)) refuse(answer, "cannot stand beside hashed answers in one row.");
    else if (!isGiven(answer) && !isGiven(hash))
      refuse(isHashed ? hash : answer, `is empty, but ${question} is not.`);
  }
  if (isHashed) return { questions, hashes: used.map(({ hash }) => values.get(hash) ?? "") };
  return used.map(({ answer }, position) => ({
    question: questions[position] ?? "",
    answer: values.get(answer) ?? "",
  }));
}

/** The record without its secrets, in the shape that the test routes take. */
export function publicPartOf({ id, profile, disabled, answers }: CustomerRecord): object {
  const details = Object.fromEntries(Object.entries(profile).filter(([, value]) => value !== ""));
  const questions = Array.isArray(answers) ? answers.map((pair) => pair.question) : answers?.questions;
  return { id, ...details, disabled, questions: questions?.map((question) => ({ question })) };
}
