import { createHash } from "node:crypto";
import { AndFilter, type Client, type Entry, EqualityFilter, type Filter, FilterParser } from "ldapts";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import { SetupError } from "@/lib/base/config/setup-error";
import { maxCandidates } from "../find-by-username";
import { bytesOf, textsOf, valuesOf } from "./attributes";
import type { Dialect } from "./dialect";
import { readDomainDn } from "./domain";
import { guidToBytes, guidToText } from "./guid";

/** An LDAP entry with Regain's field names. It has no `revision` if the password's version cannot be read. */
export type Person = { dn: string; record: Record<string, string | boolean | undefined> };

export type PeopleSearch = {
  find(client: Client, field: "id" | "username", value: string): Promise<Person | undefined>;
  /** The server ignores width forms and inner spaces, so several people may answer to one value. */
  findAll(client: Client, field: "id" | "username", value: string): Promise<Person[]>;
  sample(client: Client, count: number): Promise<Person[]>;
  baseDn(client: Client): Promise<string>;
};

const guidAttribute = "objectGUID";

export function createPeopleSearch(settings: LdapSettings, dialect: Dialect, now: () => Date): PeopleSearch {
  const { passwordVersion, ...fields } = settings.attributes;
  const conditions = [parseFilter(settings.filter), dialect.requiredFilter ?? []].flat();
  const marks = Object.entries(settings.disabledWhen);
  const attributes = [
    passwordVersion,
    ...Object.values(fields),
    ...marks.map(([name]) => name),
    ...dialect.stateAttributes,
  ];
  const isIdGuid =
    fields.id.toLowerCase() === guidAttribute.toLowerCase() && settings.dialect === "active-directory";
  let base = settings.baseDn;

  async function baseDn(client: Client): Promise<string> {
    base ??= await readDomainDn(client);
    return base;
  }

  async function search(client: Client, matches: Filter[], sizeLimit: number): Promise<Person[]> {
    // References to other servers come apart from the entries. Following one would send it our password.
    const { searchEntries } = await client.search(await baseDn(client), {
      filter: new AndFilter({ filters: [...matches, ...conditions] }),
      attributes,
      explicitBufferAttributes: isIdGuid ? [guidAttribute] : [],
      sizeLimit,
    });
    return searchEntries.map(readEntry);
  }

  function readEntry(entry: Entry): Person {
    const details = Object.fromEntries(
      Object.entries(fields).map(([field, name]) => [field, textsOf(entry, name)[0]]),
    );
    if (isIdGuid) details.id = bytesOf(entry, guidAttribute).map(guidToText)[0];
    const isMarked = marks.some(([name, mark]) =>
      textsOf(entry, name).some((text) => mark === "*" || text.toLowerCase() === mark.toLowerCase()),
    );
    const disabled = isMarked || dialect.isDisabled(entry, now());
    const revision = digest(valuesOf(entry, passwordVersion));
    return { dn: entry.dn, record: { ...details, disabled, revision } };
  }

  async function findAll(client: Client, field: "id" | "username", text: string): Promise<Person[]> {
    const value = field === "id" && isIdGuid ? guidToBytes(text) : text;
    if (value === undefined) return [];
    // Prevents LDAP injection: the filter is built as an object, so the value is never parsed as syntax.
    const match = new EqualityFilter({ attribute: fields[field], value });
    return search(client, [match], maxCandidates);
  }

  return {
    findAll,
    async find(client, field, value) {
      const found = await findAll(client, field, value);
      return found.length === 1 ? found[0] : undefined;
    },
    sample: (client, count) => search(client, [], count),
    baseDn,
  };
}

function parseFilter(text: string): Filter {
  try {
    return FilterParser.parseString(text);
  } catch (fault) {
    throw new SetupError(`directory.filter: is not an LDAP filter (${(fault as Error).message})`);
  }
}

/** The version attribute may be the password itself, so only its digest is passed on. */
function digest(values: (string | Buffer)[]): string | undefined {
  if (values.length === 0) return undefined;
  return createHash("sha256").update(JSON.stringify(values.toSorted())).digest("base64url");
}
