import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";

/** The values and tags that a message uses, sorted, as "{name}" and "<name>". Throws on bad ICU syntax. */
export function placeholdersOf(message: string): string[] {
  return [...new Set(collect(parse(message)))].sort();
}

function collect(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`, ...collect(element.children)];
    const branches = "options" in element ? Object.values(element.options) : [];
    return [`{${element.value}}`, ...branches.flatMap((branch) => collect(branch.value))];
  });
}
