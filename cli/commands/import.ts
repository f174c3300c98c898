import { type Command, UsageError } from "../command";

export const command: Command = {
  summary: "Add or update customers, or their answers, from a CSV, TSV or xlsx file",
  operands: ["FILE"],
  run: () => Promise.reject(new UsageError("No file format can be read yet.")),
};
