import { type Client, InvalidCredentialsError, NoSuchObjectError, ResultCodeError } from "ldapts";
import type { Config } from "@/lib/base/config/config";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import type { CheckResult } from "../directory";
import { readRootDse } from "./attributes";
import type { Dialect, Rehearsal } from "./dialect";
import { isActiveDirectory } from "./domain";
import type { Endpoint } from "./endpoint";
import type { PeopleSearch, Person } from "./entries";
import { passwordModify } from "./modify-password";
import type { Pool } from "./pool";

type Ldap = {
  pool: Pool;
  people: PeopleSearch;
  dialect: Dialect;
  endpoint: Endpoint;
  settings: LdapSettings;
};

const sampleSize = 20;
const changedByFailedBind = ["entrycsn", "modifytimestamp", "usnchanged", "whenchanged"];
const referral = 10;

export async function checkLdap(ldap: Ldap, { identity }: Config): Promise<CheckResult[]> {
  const { pool, people, endpoint, settings } = ldap;
  try {
    return await pool.use(async (client) => {
      if (settings.dialect !== "active-directory" && (await isActiveDirectory(client))) {
        const advice =
          'This is Active Directory, which sets passwords in its own way. Set directory.preset to "active-directory".';
        return [{ name: "LDAP server", ok: false, advice }];
      }
      const sample = await people.sample(client, sampleSize);
      if (sample.length === 0) {
        const advice =
          "No entry was found. Check directory.baseDn, directory.filter and Regain's read access.";
        return [{ name: "LDAP customers", ok: false, advice }];
      }
      return [
        { name: "LDAP connection", ok: true, advice: describeConnection(endpoint) },
        checkFields(sample, ["id", ...identity.fields], settings),
        checkVersion(sample, settings),
        await checkChange(client, sample, ldap),
      ];
    });
  } catch (fault) {
    return [{ name: "LDAP connection", ok: false, advice: explain(fault as Error) }];
  }
}

function describeConnection({ bindDn, baseDn }: Endpoint): string {
  const wholeDomain =
    " Every unprivileged account in the domain counts as a customer. To keep staff out, set directory.baseDn.";
  return `Bound as ${bindDn}.${baseDn ? "" : wholeDomain}`;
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

function checkVersion(
  sample: Person[],
  { dialect, attributes: { passwordVersion: attribute } }: LdapSettings,
): CheckResult {
  const name = "LDAP password version";
  if (changedByFailedBind.includes(attribute.toLowerCase())) {
    const better = dialect === "active-directory" ? "pwdLastSet" : "userPassword";
    const advice = `A failed bind can change ${attribute}. Set directory.attributes.passwordVersion to ${better}.`;
    return { name, ok: false, advice };
  }
  const readable = sample.filter(({ record }) => record.revision).length;
  const count = `${attribute} can be read on ${readable} of ${sample.length} sampled entries.`;
  const fix =
    "Regain changes no password without it. Grant read access, or set directory.attributes.passwordVersion.";
  return { name, ok: readable > 0, advice: readable === sample.length ? count : `${count} ${fix}` };
}

async function checkChange(
  client: Client,
  sample: Person[],
  { dialect, settings }: Ldap,
): Promise<CheckResult> {
  const name = "LDAP password change";
  if (
    settings.dialect === "standard" &&
    !(await readRootDse(client, "supportedExtension")).includes(passwordModify)
  ) {
    const advice =
      "The server does not list the password-modify operation (RFC 3062). Turn it on, and let Regain read the root DSE.";
    return { name, ok: false, advice };
  }
  const rehearsals: Rehearsal[] = [];
  for (const { dn } of sample) rehearsals.push(await dialect.rehearse(client, dn));
  const refusals = rehearsals.filter(({ ok }) => !ok);
  const advice = refusals[0]
    ? `Regain cannot change ${refusals.length} of ${sample.length} sampled entries. ${refusals[0].advice}`
    : (rehearsals[0]?.advice ?? "");
  return { name, ok: refusals.length < sample.length, advice };
}

function explain(fault: Error): string {
  if (fault instanceof InvalidCredentialsError) {
    return "The server refused the bind. Check the service account's name (directory.bindDn) and DIRECTORY_SECRET.";
  }
  if (fault instanceof NoSuchObjectError)
    return "directory.baseDn does not exist, or Regain may not read it.";
  if (fault instanceof ResultCodeError && fault.code === referral) {
    return "The server refers directory.baseDn to another, and Regain follows no referral. Check it, and DIRECTORY_URL.";
  }
  if (fault instanceof ResultCodeError) {
    return `The server refused (${fault.message}). Check its TLS settings and Regain's access.`;
  }
  return /certificate/i.test(fault.message)
    ? `The certificate was refused (${fault.message}). Check the host in DIRECTORY_URL, and name your CA in directory.caFile.`
    : `The server did not answer (${fault.message}). Check DIRECTORY_URL.`;
}
