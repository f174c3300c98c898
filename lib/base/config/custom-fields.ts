import { z } from "zod";
import { customKinds, shippedFields } from "@/lib/rules/identity/fields";
import english from "@/messages/en.json";
import { texts } from "./values";

/** A field's key is also a column, a property, an input and an error's reason, so it must be free as each. */
const takenNames: Record<string, string[]> = {
  "a field that Regain ships": Object.entries(shippedFields).flatMap(([name, { aliases = [] }]) => [
    name,
    ...aliases,
  ]),
  "another part of a customer's record": [
    ...["id", "phone", "phoneNumber", "mobile", "language", "disabled", "revision", "questions"],
    ...["password", "passwordHash", "passwordVersion", "importProblems"],
  ],
  "one of Regain's errors or inputs": [
    ...Object.keys(english.errors),
    "pausedUsername",
    "main",
    "root",
    "fact",
    "role",
  ],
  "a property of every JavaScript object": [
    ...Object.getOwnPropertyNames(Object.prototype),
    "prototype",
    "then",
    "toJSON",
  ],
  // In a browser, an input hides the form's property of the same name from the page's scripts.
  "a property of an HTML form": [
    ...["action", "method", "target", "name", "elements", "length", "submit", "reset", "enctype", "encoding"],
    ...["style", "children", "attributes", "dataset", "nodeName", "nodeType", "tagName", "parentNode"],
    ...["firstChild", "nextSibling", "ownerDocument", "getAttribute", "requestSubmit", "addEventListener"],
  ],
};

/** Ignores case, as imports and directories do. */
function findKeyProblem(key: string, earlier: string[]): string | undefined {
  if (!/^[a-z][a-zA-Z\d]{1,39}$/.test(key)) {
    return 'must be 2 to 40 letters and digits, and start with a small letter, such as "policyNumber"';
  }
  const isSame = (name: string): boolean => name.toLowerCase() === key.toLowerCase();
  if (earlier.some(isSame)) return "differs from another field only in case";
  const owner = /^(question|answer|answerHash)\d*$/i.test(key)
    ? "a column of an import"
    : Object.entries(takenNames).find(([, names]) => names.some(isSame))?.[0];
  return owner && `is already the name of ${owner}. Choose another key`;
}

const customField = z
  .strictObject({
    kind: z
      .enum(customKinds)
      .describe(
        'A "number" matches like an account number, and may hold letters. A "name" matches like a last name. A "date" may be in the future.',
      ),
    label: texts(100).describe("The input's label."),
    hint: texts(300).optional().describe("The text under the label."),
    missing: texts(300).optional().describe("The error for an empty input."),
    last: z
      .int()
      .min(2)
      .max(32)
      .optional()
      .describe("Compares only this many characters at the end of a number."),
  })
  .refine(({ kind, last }) => last === undefined || kind === "number", {
    path: ["last"],
    error: 'is only for the kind "number"',
  });

export const customFieldsSchema = z.record(z.string(), customField).superRefine((fields, context) => {
  const keys = Object.keys(fields);
  for (const [position, key] of keys.entries()) {
    const message = findKeyProblem(key, keys.slice(0, position));
    if (message) context.addIssue({ code: "custom", path: [key], message });
  }
});
