import { z } from "zod";
import { identityFields } from "@/lib/rules/identity/fields";

const tooFew = "needs at least three fields, or two with identity.allowTwoFields";
const field = z.enum(identityFields);

export const identitySchema = z
  .strictObject({
    fields: z
      .array(field)
      .min(2, tooFew)
      .refine(
        (fields) => fields[0] === "username",
        'must start with "username". If customers sign in with their email address, set identity.usernameIsEmail',
      )
      .refine((fields) => new Set(fields).size === fields.length, "names a field twice")
      .default(["username", "lastName", "dateOfBirth", "accountNumber"]),
    optional: z.array(field).default([]),
    allowTwoFields: z.boolean().default(false),
    usernameIsEmail: z.boolean().default(false),
    usernameMayBeEmail: z.boolean().default(false),
    lastNameIsFullName: z.boolean().default(false),
    onMismatch: z.enum(["error", "decoy"]).default("error"),
  })
  .superRefine(({ fields, optional, allowTwoFields, usernameIsEmail }, context) => {
    const refuse = (key: string, message: string): void =>
      context.addIssue({ code: "custom", path: [key], message });
    if (fields.length === 2 && !allowTwoFields) refuse("fields", tooFew);
    if (usernameIsEmail && fields.includes("email")) {
      refuse(
        "fields",
        'would ask for the email address twice. With identity.usernameIsEmail, leave out "email"',
      );
    }
    for (const name of optional) {
      if (name === "username") refuse("optional", 'cannot hold "username"');
      else if (!fields.includes(name)) refuse("optional", `names "${name}", which is not in identity.fields`);
    }
  });
