import { z } from "zod";
import { identityFields } from "@/lib/rules/identity/fields";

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

/** The bodies that docs/directory-api.yaml describes, under its names. */
export const replies = {
  Found: z.object({ customers: z.array(customer) }),
  Verdict: z.object({ valid: z.boolean() }),
  Stored: z.object({ stored: z.literal(true) }),
  Refused: z.object({ explanation: z.string().nullish() }),
};
