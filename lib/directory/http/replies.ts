import { z } from "zod";
import { type CustomFields, identityFields } from "@/lib/rules/identity/fields";

const required = z.string().min(1).max(1024);
const optional = z.string().max(1024).nullish();

// Text only: as a JSON number, an account number has lost its leading zeros.
const customer = z.object({
  ...Object.fromEntries([...identityFields, "phone", "language"].map((field) => [field, optional])),
  id: required,
  username: required,
  passwordVersion: required,
  disabled: z.boolean(),
});

/** `Found`, which also keeps the company's own fields. */
export function foundWith(custom: CustomFields): typeof replies.Found {
  const own = Object.fromEntries(Object.keys(custom).map((field) => [field, optional]));
  return z.object({ customers: z.array(customer.extend(own) as unknown as typeof customer) });
}

/** The bodies that docs/directory-api.yaml describes, under its names. */
export const replies = {
  Found: z.object({ customers: z.array(customer) }),
  Verdict: z.object({ valid: z.boolean() }),
  Stored: z.object({ stored: z.literal(true) }),
  Refused: z.object({ explanation: z.string().nullish() }),
};
