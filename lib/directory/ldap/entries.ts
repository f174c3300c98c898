import { createHash } from "node:crypto";
import { AndFilter, type Client, type Entry, EqualityFilter, type Filter, FilterParser } from "ldapts";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import { SetupError } from "@/lib/base/config/setup-error";
import { maxCandidates } from "../find-by-username";

/** An LDAP entry with Regain's field names. It has no `revision` if the password's version cannot be read. */
export type Person = { dn: string; record: Record<string, string | boolean | undefined> };

export type PeopleSearch = {
  find(client: Client, field: "id" | "username", value: string): Promise<Person | undefined>;
  /** The server ignores width forms and inner spaces, so several people may answer to one value. */
  findAll(client: Client, field: "id" | "username", value: string): Promise<Person[]>;
  sample(client: Client, count: number): Promise<Person[]>;
};

export function createPeopleSearch(settings: LdapSettings): PeopleSearch {
  const { passwordVersion, ...fields } = settings.attributes;
  const everyone = parseFilter(settings.filter);
  const marks = Object.entries(settings.disabledWhen);
  const attributes = [passwordVersion, ...Object.values(fields), ...marks.map(([name]) => name)];

  async function search(client: Client, filter: Filter, sizeLimit: number): Promise<Person[]> {
    const { searchEntries } = await client.search(settings.baseDn, { filter, attributes, sizeLimit });
    return searchEntries.map(readEntry);
  }

  function readEntry(entry: Entry): Person {
    const details = Object.entries(fields).map(([field, name]) => [field, textsOf(entry, name)[0]]);
    const disabled = marks.some(([name, mark]) =>
      textsOf(entry, name).some((text) => mark === "*" || text.toLowerCase() === mark.toLowerCase()),
    );
    const revision = digest(valuesOf(entry, passwordVersion));
    return { dn: entry.dn, record: { ...Object.fromEntries(details), disabled, revision } };
  }

  function findAll(client: Client, field: "id" | "username", value: string): Promise<Person[]> {
    // Prevents LDAP injection: the filter is built as an object, so the value is never parsed as syntax.
    const match = new EqualityFilter({ attribute: fields[field], value });
    return search(client, new AndFilter({ filters: [everyone, match] }), maxCandidates);
  }

  return {
    findAll,
    async find(client, field, value) {
      const found = await findAll(client, field, value);
      return found.length === 1 ? found[0] : undefined;
    },
    sample: (client, count) => search(client, everyone, count),
  };
}

function parseFilter(text: string): Filter {
  try {
    return FilterParser.parseString(text);
  } catch (fault) {
    throw new SetupError(`directory.filter: is not an LDAP filter (${(fault as Error).message})`);
  }
}

/** The server may return an attribute's name in another case. */
function valuesOf(entry: Entry, attribute: string): (string | Buffer)[] {
  return Object.entries(entry).flatMap(([name, values]) =>
    name.toLowerCase() === attribute.toLowerCase() ? [values].flat() : [],
  );
}

function textsOf(entry: Entry, attribute: string): string[] {
  return valuesOf(entry, attribute).filter((value) => typeof value === "string");
}

/** The version attribute may be the password itself, so only its digest is passed on. */
function digest(values: (string | Buffer)[]): string | undefined {
  if (values.length === 0) return undefined;
  return createHash("sha256").update(JSON.stringify(values.toSorted())).digest("base64url");
}
