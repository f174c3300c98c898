import type { Customer } from "@/e2e/kit/customer";

export type ImportRow = Record<string, string>;

/** The customer as `regain import` takes them, with the password and answers in plain text. */
export function toImportRow({ questions, disabled, ...details }: Customer): ImportRow {
  const pairs = questions.flatMap(({ question, answer }, position) => [
    [`question${position + 1}`, question],
    [`answer${position + 1}`, answer],
  ]);
  return { ...details, disabled: `${disabled ?? false}`, ...Object.fromEntries(pairs) };
}

export function toCsv(rows: ImportRow[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))];
  return lines
    .map((cells) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\n`)
    .join("");
}
