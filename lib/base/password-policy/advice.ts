import { flatten, type MessageTree, shipped } from "../wording/shipped";
import type { Wording } from "../wording/wording";

const adviceKey = /^newPassword\.|^errors\.password\.(tooShort|common|repetitive|personal|company)$/;

/** What the page says about choosing a password, in every language, as shipped and as the company words it. */
export function listAdvice(wording: Wording): string[] {
  const reworded = Object.values(wording).map(({ messages }) => messages);
  const texts = [...Object.values(shipped), ...reworded].flatMap(adviceIn);
  return [...new Set(texts)].map((text) => text.replace(/\{\w+\}/g, ""));
}

function adviceIn(messages: MessageTree): string[] {
  return Object.entries(flatten(messages)).flatMap(([key, text]) => (adviceKey.test(key) ? text : []));
}
