import { randomBytes } from "node:crypto";
import type { IdentityField } from "./names";

export type Customer = Record<IdentityField | "password" | "phone", string> & {
  questions: { question: string; answer: string }[];
  language?: string;
  disabled?: boolean;
};

/** A password that the default policy accepts. */
export const newPassword = "Lantern 7 orchard, velvet";

/** A sample customer whose username, email and phone are no other test's. */
export function inventCustomer(details: Partial<Customer> = {}): Customer {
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

/** What the customer types at step 1, by input name. */
export function identityOf(customer: Customer): Record<string, string> {
  const { username, email, lastName, accountNumber, customerNumber, ssn, postalCode, streetNumber } =
    customer;
  const [year = "", month = "", day = ""] = customer.dateOfBirth.split("-");
  return {
    ...{ username, email, lastName, accountNumber, customerNumber, ssn, postalCode, streetNumber },
    "dateOfBirth.day": day,
    "dateOfBirth.month": month,
    "dateOfBirth.year": year,
  };
}

/** Makes a demo count a client's tries apart from all others. Production ignores the header. */
export function ownAddressHeader(): Record<string, string> {
  const network = `fd${randomBytes(7).toString("hex")}`.replace(/.{4}/g, "$&:");
  return { "x-demo-address": `${network}:1` };
}
