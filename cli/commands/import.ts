import { readSettings } from "@/lib/base/config/read-settings";
import { isEncoding } from "@/lib/flows/import/files/encoding";
import { type ReadOptions, readFile } from "@/lib/flows/import/read-file";
import { checkFile, printFileAsJson } from "../import/dry-run";
import { keepHeapSmall } from "../import/memory";
import { openRejectsFile } from "../import/rejects-file";
import { type Arguments, type Command, UsageError } from "../terminal/command";
import { readStaff, staffOptions } from "../terminal/staff-options";

export const command: Command = {
  summary: "Add or update customers, or their answers, from a CSV, TSV or xlsx file",
  operands: ["FILE"],
  options: {
    "dry-run": { help: "Check the file alone, without a database" },
    "skip-bad-rows": { value: "CSV", help: "Store the sound rows, and write the others to this file" },
    "date-order": { value: "dmy|mdy", help: "Whether 03/04/1984 has the day or the month first" },
    encoding: {
      value: "NAME",
      help: "The file's code page, such as windows-1252 (default: told from its bytes)",
    },
    sheet: { value: "NAME", help: "Which sheet of a workbook to read" },
    ignore: { value: "A,B", help: "Columns to leave unread" },
    "trust-numbers": { help: "Accept a workbook's number cells: none had leading zeros" },
    ...staffOptions,
  },
  async run({ operands: [path = ""], options }) {
    keepHeapSmall();
    const readOptions = toReadOptions(options);
    const staff = readStaff(options);
    const rejectsPath = options["skip-bad-rows"]?.toString();
    await using rejects = rejectsPath === undefined ? undefined : await openRejectsFile(rejectsPath, path);
    if (options["dry-run"]) {
      // Read in demo mode, which requires neither a database nor a secret.
      const { config } = readSettings("demo", process.env);
      const check = options.json ? printFileAsJson : checkFile;
      return await check(() => readFile(path, config, readOptions), config, rejects);
    }
    const { storeFile } = await import("../import/store");
    return await storeFile(
      (config) => readFile(path, config, readOptions),
      staff,
      options.json === true,
      rejects,
    );
  },
};

function toReadOptions(options: Arguments["options"]): ReadOptions {
  const [dateOrder, encoding, sheet, ignore] = ["date-order", "encoding", "sheet", "ignore"].map((name) =>
    options[name]?.toString(),
  );
  if (dateOrder !== undefined && dateOrder !== "dmy" && dateOrder !== "mdy") {
    throw new UsageError("--date-order must be dmy or mdy.");
  }
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new UsageError(
      `--encoding does not know "${encoding}". Try a name such as windows-1252 or shift_jis.`,
    );
  }
  return {
    dateOrder,
    encoding,
    sheet,
    ignore: ignore?.split(","),
    trustNumbers: options["trust-numbers"] === true,
  };
}
