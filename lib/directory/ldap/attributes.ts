import type { Client, Entry } from "ldapts";

/** The server may return an attribute's name in another case. */
export function valuesOf(entry: Entry | undefined, attribute: string): (string | Buffer)[] {
  return Object.entries(entry ?? {}).flatMap(([name, values]) =>
    name.toLowerCase() === attribute.toLowerCase() ? [values].flat() : [],
  );
}

export function textsOf(entry: Entry | undefined, attribute: string): string[] {
  return valuesOf(entry, attribute).filter((value) => typeof value === "string");
}

/** The search must list the attribute in `explicitBufferAttributes`, or bytes that look like UTF-8 are decoded. */
export function bytesOf(entry: Entry | undefined, attribute: string): Buffer[] {
  return valuesOf(entry, attribute).filter((value) => typeof value !== "string");
}

/** What the server says about itself. */
export async function readRootDse(client: Client, attribute: string): Promise<string[]> {
  const { searchEntries } = await client.search("", { scope: "base", attributes: [attribute] });
  return textsOf(searchEntries[0], attribute);
}
