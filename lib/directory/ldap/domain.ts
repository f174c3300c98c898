import type { Client } from "ldapts";
import { readRootDse } from "./attributes";

const activeDirectoryCapability = "1.2.840.113556.1.4.800";

export async function isActiveDirectory(client: Client): Promise<boolean> {
  return (await readRootDse(client, "supportedCapabilities")).includes(activeDirectoryCapability);
}

/** Such as DC=corp,DC=example,DC=com. A domain controller gives it before any bind. */
export async function readDomainDn(client: Client): Promise<string> {
  const [dn] = await readRootDse(client, "defaultNamingContext");
  if (!dn) throw new Error("it names no Active Directory domain");
  return dn;
}

/** Such as corp.example.com. */
export async function readDomainName(client: Client): Promise<string> {
  return (await readDomainDn(client)).replace(/\bDC=/gi, "").replaceAll(",", ".");
}
