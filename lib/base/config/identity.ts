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
    text: texts(1000).optional().describe('A paragraph under "Where do I find this?".'),
    image: z
      .string()
      .regex(/^(?!.*(?:^|\/)\.)[^/\\:]+(?:\/[^/\\:]+)*$/, "must be the name of a file in brand.assets")
      .optional()
      .describe("A picture for it, from `brand.assets`."),
    alt: texts(300).optional().describe("What the picture shows."),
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
      .default(["username", "lastName", "dateOfBirth", "accountNumber"])
      .describe(
        "The fields, in order: `username`, then two or more of `email`, `lastName`, `dateOfBirth`, `accountNumber`, `customerNumber`, `ssn`, `postalCode`, `streetNumber` or your own.",
      ),
    optional: z
      .array(field)
      .default([])
      .describe("Fields that a record may lack. An empty input matches an empty record, and nothing else."),
    custom: customFieldsSchema.default({}).describe("Your own fields, by key."),
    help: z.record(z.string(), help).default({}).describe('A "Where do I find this?", by field.'),
    rows: z
      .array(z.tuple([field, field], "must be a pair of fields"))
      .default([])
      .describe("Pairs of neighbouring fields that stand side by side on a wide screen."),
    allowTwoFields: z
      .boolean()
      .default(false)
      .describe("Lets step 1 ask only two fields, for a table that holds no third."),
    usernameIsEmail: z.boolean().default(false).describe("Labels the username as the email address."),
    usernameMayBeEmail: z
      .boolean()
      .default(false)
      .describe("Tells customers who sign in by email address to enter it as the username."),
    lastNameIsFullName: z.boolean().default(false).describe("Labels the last name as the full name."),
    onMismatch: z
      .enum(["error", "decoy"])
      .default("error")
      .describe('A mismatch gets one generic error, or with "decoy", questions that nothing passes.'),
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
