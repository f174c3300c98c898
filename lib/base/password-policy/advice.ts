import { flatten, type Messages, shipped } from "../wording/shipped";
import type { Wording } from "../wording/wording";

/** What the page says about choosing a password, in every language, as shipped and as the company words it. */
export function listAdvice(wording: Wording): string[] {
  const reworded = Object.values(wording).map(({ messages }) => messages);
  const texts = [...Object.values(shipped), ...reworded].flatMap(adviceIn);
  return [...new Set(texts)].map((text) => text.replace(/\{\w+\}/g, ""));
}

function adviceIn({ newPassword, errors }: Messages): string[] {
  const { tooShort, common, repetitive, personal, company } = errors.password;
  return [...Object.values(flatten(newPassword)), tooShort, common, repetitive, personal, company];
}
