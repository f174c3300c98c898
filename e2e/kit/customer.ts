import { randomBytes } from "node:crypto";
import type { CustomKind, IdentityField } from "./names";

export type Customer = Record<IdentityField | "password" | "phone", string> & {
  questions: { question: string; answer: string }[];
  language?: string;
  disabled?: boolean;
};

/** Details may also hold the company's own fields, under their keys in `identity.custom`. */
export type WithCustomFields<Details> = Details | (Details & Record<string, unknown>);

/** A password that the default policy accepts. */
export const newPassword = "Lantern 7 orchard, velvet";

/** A sample customer whose username, email and phone are no other test's. */
export function inventCustomer(details: WithCustomFields<Partial<Customer>> = {}): Customer {
  const id = randomBytes(6);
  const username = `sample${id.toString("hex")}`;
  return {
    username,
    password: "the old password here",
    email: `${username}@example.com`,
    // No country has the code 999.
    phone: `+999${String(id.readUIntBE(0, 6)).padStart(12, "0").slice(-12)}`,
    lastName: "Okafor",
    dateOfBirth: "1984-03-27",
    accountNumber: "00482913",
    customerNumber: "C-10442",
    ssn: "000-12-3456",
    postalCode: "02139",
    streetNumber: "12B",
    questions: [
      { question: "What was the name of your first pet?", answer: "Biscuit" },
      { question: "In which town was your first job?", answer: "Kansas City" },
    ],
    ...details,
  };
}

const customValues: Record<CustomKind, string> = {
  number: "PN-0073-5518",
  name: "Lindqvist",
  date: "2019-06-14",
};

/** A value for each of the company's own fields. */
export function inventCustomFields(kinds: Record<string, CustomKind> = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(kinds).map(([field, kind]) => [field, customValues[kind]]));
}

/** What the customer types at step 1, by input name. */
export function identityOf(customer: WithCustomFields<Customer>): Record<string, string> {
  const { password, phone, questions, language, disabled, dateOfBirth, ...facts } = customer;
  const inputs = dateInputs("dateOfBirth", dateOfBirth);
  for (const [field, value] of Object.entries(facts)) {
    if (typeof value !== "string") continue;
    inputs[field] = value;
    // Only the site knows whether this is a date or a number that looks like one, so it is given both ways.
    if (/^\d{4}-(\d\d?|\p{L}+)-\d\d?$/u.test(value)) Object.assign(inputs, dateInputs(field, value));
  }
  return inputs;
}

function dateInputs(field: string, date: string): Record<string, string> {
  const [year = "", month = "", day = ""] = date.split("-");
  return { [`${field}.day`]: day, [`${field}.month`]: month, [`${field}.year`]: year };
}

/** Makes a demo count a client's tries apart from all others. Production ignores the header. */
export function ownAddressHeader(): Record<string, string> {
  const network = `fd${randomBytes(7).toString("hex")}`.replace(/.{4}/g, "$&:");
  return { "x-demo-address": `${network}:1` };
}
