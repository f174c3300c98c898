import { formatTime, printable } from "@/lib/rules/printable";

export function printableLines(lines: string[]): string {
  return lines.map(printable).join("\n");
}

export function printableJson(value: unknown): string {
  return printable(JSON.stringify(value));
}

type Cell = string | number | Date | null;

export function formatTable(rows: Cell[][]): string[] {
  const texts = rows.map((row) =>
    row.map((cell) => (cell instanceof Date ? formatTime(cell) : printable(String(cell ?? "")))),
  );
  const widthOf = (column: number): number => Math.max(...texts.map((row) => row[column]?.length ?? 0));
  return texts.map((row) =>
    `  ${row.map((text, column) => text.padEnd(widthOf(column))).join("  ")}`.trimEnd(),
  );
}
