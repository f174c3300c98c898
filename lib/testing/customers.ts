import type { Services } from "@/lib/flows/context";
import { type CustomerInput, saveCustomer } from "@/lib/flows/import/save-customer";
import { type CustomFields, isDateField, listFields } from "@/lib/rules/identity/fields";

export type SampleCustomer = CustomerInput & { id: string; username: string };

export const oldPassword = "lantern pickle orbit meadow";
export const newPassword = "walnut harbour violin cactus";
export const rightAnswers = ["Biscuit", "Kansas City"];
export const wrongAnswers = ["Biscuit", "Springfield"];

const questions = ["What was the name of your first pet?", "In which town was your first job?"];
let customersAdded = 0;

/** A customer with every detail on file, and a username and email address of their own. */
export async function addCustomer(
  services: Services,
  details: Partial<CustomerInput> = {},
): Promise<SampleCustomer> {
  const username = `sample-${++customersAdded}`;
  const input: CustomerInput = {
    username,
    password: oldPassword,
    email: `${username}@example.com`,
    phone: "+12025550143",
    lastName: "Müller-Ruiz",
    dateOfBirth: "1984-03-27",
    accountNumber: "00482913",
    customerNumber: "C-771204",
    ssn: "000-12-3456",
    postalCode: "02139",
    streetNumber: "12B",
    questions: questions.map((question, position) => ({ question, answer: rightAnswers[position] ?? "" })),
    ...details,
  };
  return { ...input, id: await saveCustomer(services, input) };
}

/** The customer's details, under the names of step 1's inputs. */
export function identityFormOf(customer: CustomerInput, custom?: CustomFields): Record<string, string> {
  const inputs = listFields(custom).flatMap((field) => {
    const value = customer[field] ?? "";
    if (!isDateField(field, custom)) return [[field, value]];
    const parts = value.split("-");
    return ["year", "month", "day"].map((part, position) => [`${field}.${part}`, parts[position] ?? ""]);
  });
  return Object.fromEntries(inputs);
}

export async function hasPassword(
  services: Services,
  { id }: SampleCustomer,
  password: string,
): Promise<boolean> {
  return services.directory.verifyPassword(await services.directory.findById(id), password);
}
