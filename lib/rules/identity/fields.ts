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

/** A key of `identity.custom`. Not just `string`, so that a customer's other properties keep their types. */
type CustomField = string & { readonly isCustomField: true };

export type FieldName = IdentityField | CustomField;

export const customKinds = ["number", "name", "date"] as const;

/** Decides how a value is typed, matched and imported. */
export type FieldKind = (typeof customKinds)[number] | "username" | "email" | "postalCode" | "streetNumber";

export type FieldDefinition = {
  kind: FieldKind;
  /** Only this many characters at the end of a number are compared. */
  last?: number;
  /** What a browser may fill in. For a date, the start of each part's name. */
  autoComplete?: string;
  isDigitsOnly?: boolean;
  /** Other titles of its column in an import. */
  aliases?: string[];
  /** The usual count of digits, by which an import notices lost zeros. */
  digits?: number;
};

export type CustomFields = Record<string, Pick<FieldDefinition, "kind" | "last">>;

export const shippedFields: Record<IdentityField, FieldDefinition> = {
  username: { kind: "username", autoComplete: "username" },
  email: { kind: "email", autoComplete: "email", aliases: ["emailaddress"] },
  lastName: { kind: "name", autoComplete: "family-name", aliases: ["surname", "familyname"] },
  dateOfBirth: { kind: "date", autoComplete: "bday", aliases: ["dob", "birthdate"] },
  accountNumber: { kind: "number" },
  customerNumber: { kind: "number" },
  ssn: { kind: "number", isDigitsOnly: true, aliases: ["socialsecuritynumber"], digits: 9 },
  postalCode: {
    kind: "postalCode",
    autoComplete: "postal-code",
    aliases: ["zip", "zipcode", "postcode"],
    digits: 5,
  },
  streetNumber: { kind: "streetNumber" },
};

/** Every field that a record may hold, whether step 1 asks for it or not. */
export function listFields(custom: CustomFields = {}): FieldName[] {
  return [...identityFields, ...(Object.keys(custom) as CustomField[])];
}

/** Undefined for a name that is not a field's. */
export function findDefinition(name: string, custom: CustomFields = {}): FieldDefinition | undefined {
  if (Object.hasOwn(shippedFields, name)) return shippedFields[name as IdentityField];
  return Object.hasOwn(custom, name) ? custom[name] : undefined;
}

export function definitionOf(field: FieldName, custom?: CustomFields): FieldDefinition {
  const definition = findDefinition(field, custom);
  if (!definition) throw new Error(`No field is named "${field}"`);
  return definition;
}

export function isDateField(name: string, custom?: CustomFields): boolean {
  return findDefinition(name, custom)?.kind === "date";
}

/** A field's name, typed for a message key. `addCustomFields` gives a company's fields the same messages. */
export function asMessageKey(field: FieldName): IdentityField {
  return field as IdentityField;
}

/** What is known or claimed about a customer. A date is YYYY-MM-DD. */
export type Facts = Partial<Record<FieldName, string>>;

/** The three inputs of a date, as they were typed. */
export type TypedDate = { day: string; month: string; year: string };

/** What step 1 asks for, and which of those fields a record may lack. */
export type Asked = { fields: readonly FieldName[]; optional: readonly FieldName[]; custom?: CustomFields };

export function isEmpty(value: string | undefined): boolean {
  return !value?.trim();
}

/** The fields whose absence keeps this record from passing step 1. A username alone never passes. */
export function findMissingFields({ fields, optional }: Asked, record: Facts): FieldName[] {
  const absent = fields.filter((field) => isEmpty(record[field]));
  return absent.length >= fields.length - 1 ? absent : absent.filter((field) => !optional.includes(field));
}
