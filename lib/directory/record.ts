import type { Customer } from "@/lib/rules/customer";
import { type CustomFields, type FieldName, isDateField, listFields } from "@/lib/rules/identity/fields";

/** A row, an entry or a JSON object. Its keys match whatever their case or underscores. */
export type StoreRecord = Record<string, unknown>;

const otherFields = ["phone", "language", "id", "passwordHash", "revision", "disabled"] as const;

export type RecordField = FieldName | (typeof otherFields)[number];

export function listRecordFields(custom?: CustomFields): RecordField[] {
  return [...listFields(custom), ...otherFields];
}

/** The company's store gave something unusable. The message names a field and never its value. */
class RecordError extends Error {
  override name = "RecordError";
}

export function fieldNamed(key: string, custom?: CustomFields): RecordField | undefined {
  const plain = key.replaceAll("_", "").toLowerCase();
  return listRecordFields(custom).find((field) => field.toLowerCase() === plain);
}

/** Without a `revision`, the hash serves as one: being salted, it changes with every write. */
export function toCustomer(record: StoreRecord, custom: CustomFields): Customer {
  const texts: Partial<Record<RecordField, string>> = {};
  for (const [key, value] of Object.entries(record)) {
    const field = fieldNamed(key, custom);
    const text = field && toText(field, value)?.trim();
    if (text) texts[field] = isDateField(field, custom) ? toCalendarDate(text) : text;
  }
  const { id, username, disabled = "false", revision, ...rest } = texts;
  if (!id || !username) throw new RecordError(`a record has no ${id ? "username" : "id"}`);
  return {
    ...rest,
    id,
    username,
    // Fails closed: any value but a clear "no" counts as disabled.
    disabled: !/^(false|f|no|n|0|\0)$/i.test(disabled),
    revision: revision ?? rest.passwordHash ?? "",
  };
}

function toText(field: RecordField, value: unknown): string | undefined {
  if (value === null || value === undefined) return undefined;
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return decode(field, value);
  if (typeof value === "object") throw new RecordError(`${field} must be one plain value`);
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new RecordError(`${field} is too large for a number, so it must be given as text`);
  }
  return String(value);
}

/** Lenient decoding would give two binary ids the same text. */
function decode(field: RecordField, bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new RecordError(`${field} is binary, so it must be given as text, such as hexadecimal`);
  }
}

/** Takes the date as written, and ignores a time or zone after it. Undefined for any other format. */
function toCalendarDate(text: string): string | undefined {
  return /^(\d{4})-?(\d\d)-?(\d\d)/.exec(text)?.slice(1).join("-");
}
