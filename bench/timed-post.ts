import { encodeForm, type Form, type Values } from "@/e2e/support/forms";
import type { Walk } from "@/e2e/support/walk";
import { expectOutcome } from "./load";

/** The milliseconds that one post takes. `expected` is the path that it must lead to, or its refusal's reason. */
export async function timePost(
  walk: Walk,
  form: Form,
  expected: string,
  changes: Values = {},
): Promise<number> {
  const post = encodeForm(form, { ...(await walk.rightValues(form)), ...changes });
  // Opens the connection first, so that connecting is not timed.
  await walk.visitor.send("/robots.txt");
  const start = performance.now();
  const reply = await walk.visitor.send(form.path, post);
  const milliseconds = performance.now() - start;
  expectOutcome(reply.redirect ?? reply.error, expected);
  return milliseconds;
}
