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

export function findMissingFields(fields: IdentityField[], record: Facts): IdentityField[] {
  return fields.filter((field) => !record[field]?.trim());
}
