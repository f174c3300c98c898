export const identityFields = [
  "username",
  "email",
  "lastName",
  "dateOfBirth",
  "accountNumber",
  "customerNumber",
  "ssn",
  "postalCode",
  "streetNumber",
] as const;

export type IdentityField = (typeof identityFields)[number];

/** What is known or claimed about a customer. `dateOfBirth` is YYYY-MM-DD. */
export type Facts = Partial<Record<IdentityField, string>>;

/** The three inputs of a date, as they were typed. */
export type TypedDate = { day: string; month: string; year: string };

/** What step 1 asks for, and which of those fields a record may lack. */
export type Asked = { fields: readonly IdentityField[]; optional: readonly IdentityField[] };

export function isEmpty(value: string | undefined): boolean {
  return !value?.trim();
}

/** The fields whose absence keeps this record from passing step 1. A username alone never passes. */
export function findMissingFields({ fields, optional }: Asked, record: Facts): IdentityField[] {
  const absent = fields.filter((field) => isEmpty(record[field]));
  return absent.length >= fields.length - 1 ? absent : absent.filter((field) => !optional.includes(field));
}
