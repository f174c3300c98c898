import type { CustomerInput } from "@/lib/flows/import/save-customer";
import type { Brand } from "@/lib/rules/brand";
import type { CustomFields, Facts } from "@/lib/rules/identity/fields";

export const sampleBrand: Brand = {
  name: "Example Bank",
  colors: {},
  links: { header: [], footer: [] },
  support: { phone: "+1 202 555 0100", email: "help@example.com" },
};

export type Sample = CustomerInput & Required<Pick<CustomerInput, "questions">>;

/** Invented people, at addresses and numbers that are reserved for examples. */
export const samples: [Sample, Sample] = [
  {
    username: "aruiz",
    password: "the old password here",
    email: "ana@example.com",
    phone: "+12025550143",
    lastName: "Ruiz",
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
  },
  {
    username: "jmueller",
    password: "another old password",
    email: "jonas@example.com",
    lastName: "Müller",
    dateOfBirth: "1959-11-02",
    accountNumber: "7730-1156",
    customerNumber: "C-20817",
    ssn: "000-65-4321",
    postalCode: "10115",
    streetNumber: "7",
    questions: [
      { question: "What was the name of your first pet?", answer: "Waldi" },
      { question: "In which town was your first job?", answer: "Lübeck" },
    ],
  },
];

/** A value for each of the company's own fields. Every sample has the same. */
export function customSampleValues(custom: CustomFields): Facts {
  const values = Object.entries(custom).map(([field, { kind, last }]) => {
    if (kind === "number") return [field, "7305518264".slice(-(last ?? 8))];
    return [field, kind === "date" ? "2019-06-14" : "Lindqvist"];
  });
  return Object.fromEntries(values);
}
