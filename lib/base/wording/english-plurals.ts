import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";

/**
 * Rewrites each plural's `one` as `=1`. An English message is formatted by the rules of the page's language,
 * which would give "1 minutes" in Chinese and "21 minute" in Russian.
 */
export function pinEnglishPlurals(message: string): string {
  if (!message.includes("plural")) return message;
  return findSingulars(parse(message, { captureLocation: true }))
    .sort((a, b) => b - a)
    .reduce((text, at) => text.slice(0, at).replace(/one\s*$/, "=1 ") + text.slice(at), message);
}

/** Where each `one` branch opens. */
function findSingulars(elements: MessageFormatElement[]): number[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.tag) return findSingulars(element.children);
    if (!("options" in element)) return [];
    const { options } = element;
    const isCount = element.type === TYPE.plural && element.pluralType === "cardinal" && !element.offset;
    const own = isCount && !options["=1"] ? options.one?.location?.start.offset : undefined;
    const nested = Object.values(options).flatMap(({ value }) => findSingulars(value));
    return own === undefined ? nested : [own, ...nested];
  });
}
