import { type Client, InvalidCredentialsError, NoSuchObjectError, ResultCodeError } from "ldapts";
import type { Config } from "@/lib/base/config/config";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import type { CheckResult } from "../directory";
import type { PeopleSearch, Person } from "./entries";
import { passwordModify } from "./modify-password";
import type { Pool } from "./pool";

const sampleSize = 20;
const changedByFailedBind = ["entrycsn", "modifytimestamp"];

export async function checkLdap(
  pool: Pool,
  people: PeopleSearch,
  settings: LdapSettings,
  { identity }: Config,
): Promise<CheckResult[]> {
  try {
    return await pool.use(async (client) => {
      const sample = await people.sample(client, sampleSize);
      if (sample.length === 0) {
        const advice =
          "No entry was found. Check directory.baseDn, directory.filter and Regain's read access.";
        return [{ name: "LDAP customers", ok: false, advice }];
      }
      return [
        { name: "LDAP connection", ok: true, advice: `Bound as ${settings.bindDn}.` },
        checkFields(sample, ["id", ...identity.fields], settings),
        checkVersion(sample, settings.attributes.passwordVersion),
        await checkOperation(client),
      ];
    });
  } catch (fault) {
    return [{ name: "LDAP connection", ok: false, advice: explain(fault as Error) }];
  }
}

function checkFields(sample: Person[], needed: string[], { attributes }: LdapSettings): CheckResult {
  const problems = needed
    .filter((field) => !sample.some(({ record }) => record[field]))
    .map((field) =>
      field in attributes
        ? `No sampled entry shows ${field}. Check directory.attributes.${field} and Regain's read access.`
        : `Step 1 asks for ${field}. Name its attribute in directory.attributes.${field}, or change identity.fields.`,
    );
  const advice = problems.join(" ") || "Every field of step 1 can be read.";
  return { name: "LDAP attributes", ok: problems.length === 0, advice };
}

function checkVersion(sample: Person[], attribute: string): CheckResult {
  const name = "LDAP password version";
  if (changedByFailedBind.includes(attribute.toLowerCase())) {
    const advice = `A failed bind can change ${attribute}. Set directory.attributes.passwordVersion to userPassword.`;
    return { name, ok: false, advice };
  }
  const readable = sample.filter(({ record }) => record.revision).length;
  const count = `${attribute} can be read on ${readable} of ${sample.length} sampled entries.`;
  const fix =
    "Regain changes no password without it. Grant read access, or set directory.attributes.passwordVersion.";
  return { name, ok: readable > 0, advice: readable === sample.length ? count : `${count} ${fix}` };
}

async function checkOperation(client: Client): Promise<CheckResult> {
  const { searchEntries } = await client.search("", { scope: "base", attributes: ["supportedExtension"] });
  const ok = [searchEntries[0]?.supportedExtension].flat().includes(passwordModify);
  const advice = ok
    ? "The server offers it. Only a real reset shows whether Regain may write."
    : "The server does not list the password-modify operation (RFC 3062). Turn it on, and let Regain read the root DSE.";
  return { name: "LDAP password change", ok, advice };
}

function explain(fault: Error): string {
  if (fault instanceof InvalidCredentialsError) {
    return "The server refused the bind. Check directory.bindDn and DIRECTORY_SECRET.";
  }
  if (fault instanceof NoSuchObjectError)
    return "directory.baseDn does not exist, or Regain may not read it.";
  if (fault instanceof ResultCodeError) {
    return `The server refused (${fault.message}). Check its TLS settings and Regain's access.`;
  }
  return /certificate/i.test(fault.message)
    ? `The certificate was refused (${fault.message}). Check the host in DIRECTORY_URL, and name your CA in directory.caFile.`
    : `The server did not answer (${fault.message}). Check DIRECTORY_URL.`;
}
