import { z } from "zod";
import { type FieldName, identityFields, listFields } from "@/lib/rules/identity/fields";
import { customFieldsSchema } from "./custom-fields";
import { texts } from "./values";

const tooFew = "needs at least three fields, or two with identity.allowTwoFields";

/** The shipped names are listed so that an editor can offer them. */
const field = z.union([z.enum(identityFields), z.string()], "must be a field's name") as z.ZodType<
  FieldName,
  string
>;

const help = z
  .strictObject({
    text: texts(1000).optional(),
    image: z
      .string()
      .regex(/^(?!.*(?:^|\/)\.)[^/\\:]+(?:\/[^/\\:]+)*$/, "must be the name of a file in brand.assets")
      .optional(),
    alt: texts(300).optional(),
  })
  .refine(({ text, image }) => text || image, "needs a text, an image or both")
  .refine(({ image, alt }) => !image || alt, {
    path: ["alt"],
    error: "must describe the image, for those who cannot see it",
  });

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
    custom: customFieldsSchema.default({}),
    help: z.record(z.string(), help).default({}),
    rows: z.array(z.tuple([field, field], "must be a pair of fields")).default([]),
    allowTwoFields: z.boolean().default(false),
    usernameIsEmail: z.boolean().default(false),
    usernameMayBeEmail: z.boolean().default(false),
    lastNameIsFullName: z.boolean().default(false),
    onMismatch: z.enum(["error", "decoy"]).default("error"),
  })
  .superRefine(({ fields, optional, custom, help, rows, allowTwoFields, usernameIsEmail }, context) => {
    const refuse = (key: string, message: string, ...below: (string | number)[]): void =>
      context.addIssue({ code: "custom", path: [key, ...below], message });
    const known = listFields(custom);
    for (const [position, name] of fields.entries()) {
      if (known.includes(name)) continue;
      refuse("fields", `must be a key of identity.custom, or one of: ${identityFields.join(", ")}`, position);
    }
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
    for (const name of Object.keys(help)) {
      if (!fields.some((asked) => asked === name)) refuse("help", "is not in identity.fields", name);
    }
    // One order serves the page, the Tab key and the error summary.
    for (const [position, [first, second]] of rows.entries()) {
      if (!fields.includes(first) || fields[fields.indexOf(first) + 1] !== second)
        refuse("rows", `needs "${second}" straight after "${first}" in identity.fields`, position);
    }
    if (new Set(rows.flat()).size < rows.length * 2) refuse("rows", "names a field twice");
  });
