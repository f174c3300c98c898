import { type CountryCode, getCountries } from "libphonenumber-js";
import type { z } from "zod";
import { formatOf } from "@/lib/base/hashing/recognise";
import { toAllowedNumber } from "@/lib/delivery/phone";
import { cleanText } from "@/lib/rules/identity/clean";
import { findBirthDateFault } from "@/lib/rules/identity/dates";
import { type CustomFields, findDefinition } from "@/lib/rules/identity/fields";
import { type DateOrder, readDateCell } from "./dates";
import { answerText, emailAddress, lineOfText } from "./details";
import type { CellError } from "./files/problem";
import type { Cell } from "./files/table";
import { readHash } from "./hashes";

export type CellRules = {
  defaultCountry: CountryCode;
  now: Date;
  custom?: CustomFields;
  dateOrder?: DateOrder;
  /** The operator vouches that a workbook's number cells lost no leading zeros. */
  trustNumbers?: boolean;
  /** The header has spaces around its titles, so spaces around a password may be padding too. */
  isPadded?: boolean;
};

type Reader = (text: string, rules: CellRules) => string | CellError;

const scientific = /^\d([.,]\d+E[+-]?|E[+-])\d{1,3}$/i;
const placeholder = /^(NULL|\\N|N\/A|n\/a|NaN|#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|#+))$/;
const twiceEncoded = /[ÂÃ][\u0080-\u00bf]|Ã[Ÿœ–„‰]|â€/;
const everyCountry = getCountries();

const readLine = checkedBy(lineOfText);

const readers: Record<string, Reader> = {
  id: (text, rules) =>
    text.startsWith("decoy:") ? { error: 'must not start with "decoy:".' } : readNumber(text, rules),
  username: (text, rules) =>
    cleanText(text) ? readNumber(text, rules) : { error: "has no visible character." },
  number: readNumber,
  postalCode: readNumber,
  streetNumber: readNumber,
  email: readEmail,
  answer: checkedBy(answerText),
  date: (text, { dateOrder }) => readDateCell(text, dateOrder),
  dateOfBirth: readPastDate,
  passwordHash: readHash,
  answerHash: readHash,
  phone: readPhone,
  disabled: readYesOrNo,
};

/** The value to store, which is "" for an empty cell. */
export function readCell(column: string, cell: Cell, rules: CellRules): string | CellError {
  const kind = kindOf(column, rules);
  const given = toText(kind, cell, rules);
  if (typeof given !== "string") return given;
  if (given.includes("\ufffd")) {
    return {
      error: "has bytes that cannot be decoded. Name the file's code page, as in --encoding windows-1252.",
    };
  }
  const text = given.replace(/^[\s\u200b]+/, "").trimEnd();
  if (text === "") return "";
  if (placeholder.test(text))
    return { error: "holds a mark for no value, such as NULL or N/A. Leave it empty." };
  if (twiceEncoded.test(text)) {
    return {
      error: "has garbled accents: UTF-8 was read as a code page. Check --encoding, or export it again.",
    };
  }
  if (rules.isPadded && /^\s+"/.test(given))
    return { error: "has a space before its opening quotation mark. Remove the space." };
  if (kind === "password") return readPassword(given, rules);
  if (kind === "answer" && formatOf(text)) return { error: "is a hash. Put it in an answerHash column." };
  if (scientific.test(text)) {
    const shown = kind === "answer" ? "" : `"${text}" `;
    return { error: `${shown}is a number that a spreadsheet has rounded. Export the column again, as text.` };
  }
  return (readers[kind] ?? readLine)(text, rules);
}

/** A field's kind, or another column's name without its number. Only a date of birth must be in the past. */
function kindOf(column: string, { custom }: CellRules): string {
  if (column === "dateOfBirth") return column;
  return findDefinition(column, custom)?.kind ?? column.replace(/\d+$/, "");
}

function toText(kind: string, cell: Cell, { trustNumbers }: CellRules): string | CellError {
  if (typeof cell === "string" || "error" in cell) return cell;
  if ("date" in cell) {
    return kind === "date" || kind === "dateOfBirth"
      ? cell.date
      : { error: "has been turned into a date. Enter it again, as text." };
  }
  if (!Number.isInteger(cell.number) || cell.number < 0 || cell.number >= 1e15) {
    return {
      error: "is a number cell that is negative, has a fraction or was rounded. Enter it again, as text.",
    };
  }
  if (trustNumbers || ["streetNumber", "disabled", "date", "dateOfBirth"].includes(kind))
    return String(cell.number);
  return { error: "is a number cell, which drops leading zeros. Store it as text, or use --trust-numbers." };
}

function checkedBy(schema: z.ZodType<string>): Reader {
  return (text) => {
    const { data, error } = schema.safeParse(text);
    return data ?? { error: `${error?.issues[0]?.message}.` };
  };
}

/** Exports write ="007" or '007 to stop a spreadsheet from dropping leading zeros. */
function stripTextMarker(text: string): string {
  return text.replace(/^="(.*)"$|^'([+\d].*)$/, "$1$2");
}

function readNumber(text: string, rules: CellRules): string | CellError {
  if (/^\d[\d,]*[.,]00?$/.test(text)) {
    return { error: "has been given decimals by a spreadsheet. Export the column again, as text." };
  }
  return readLine(stripTextMarker(text), rules);
}

/** Judges the address as it will be once cleaned, but returns it as given, for it may be the username too. */
function readEmail(text: string, rules: CellRules): string | CellError {
  const cleaned = checkedBy(emailAddress)(cleanText(text), rules);
  return typeof cleaned === "string" ? text : cleaned;
}

function readPastDate(text: string, { dateOrder, now }: CellRules): string | CellError {
  const date = readDateCell(text, dateOrder);
  if (typeof date !== "string" || findBirthDateFault(date, now) !== "future") return date;
  return { error: "is in the future. Check the century, and that the year is of the Gregorian calendar." };
}

/** Accepts every country. The list of allowed countries is checked when an SMS is sent. */
function readPhone(text: string, { defaultCountry }: CellRules): string | CellError {
  const number = toAllowedNumber(stripTextMarker(text), { defaultCountry, countries: everyCountry });
  return (
    number ?? { error: `is not a phone number of ${defaultCountry}, nor a whole one that starts with +.` }
  );
}

function readYesOrNo(text: string): string | CellError {
  if (/^(true|yes|t|y|1)$/i.test(text)) return "true";
  return /^(false|no|f|n|0)$/i.test(text) ? "false" : { error: "must be true or false." };
}

function readPassword(password: string, { isPadded }: CellRules): string | CellError {
  if (!/^[^\r\n\0]{1,4096}$/.test(password))
    return { error: "must be one line of at most 4,096 characters." };
  if (formatOf(password)) return { error: "is a hash. Put it in the passwordHash column." };
  if (isPadded && password !== password.trim()) {
    return {
      error: "has outer spaces, as the header does. Passwords are never trimmed: remove the padding.",
    };
  }
  return password;
}
