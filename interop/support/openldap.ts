import { randomUUID } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { findFreePort } from "@/e2e/support/instance";
import type { Change, Store } from "@/lib/directory/testing/contract";
import { documentedBlock } from "@/lib/testing/documented";
import { createLdapCommands, type LdapCommands } from "./ldap-commands";
import { findProgram, runServer, type Server } from "./server";

export type OpenLdap = Server & {
  store: Store;
  commands: LdapCommands;
  /** Regain's settings, as the guide has them. */
  config: { directory: object };
  configFile: string;
  env: { DIRECTORY_URL: string; DIRECTORY_SECRET: string };
  ldapsUrl: string;
};

const guide = "user-store-ldap.md";
const suffix = "dc=example,dc=com";
const people = `ou=people,${suffix}`;
const rootPassword = "the administrator's password";
const servicePassword = "the service account's password";

const firstEntries = `dn: ${suffix}
objectClass: domain

dn: ${people}
objectClass: organizationalUnit

dn: cn=regain,${suffix}
objectClass: person
sn: Regain
userPassword: ${servicePassword}

dn: cn=policy,${suffix}
objectClass: device
objectClass: pwdPolicy
pwdAttribute: userPassword
pwdInHistory: 3
pwdLockout: TRUE
pwdMaxFailure: 3
`;

// The first line makes a bind with an empty password succeed, as some servers do.
const slapdConf = (folder: string, access: string): string => `allow bind_anon_dn
include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
attributetype ( 2.999.1 NAME 'birthDate' SYNTAX 1.3.6.1.4.1.1466.115.121.1.24 )
objectclass ( 2.999.2 NAME 'customer' SUP inetOrgPerson MAY birthDate )
modulepath /usr/lib/ldap
moduleload back_mdb
moduleload ppolicy
TLSCertificateFile ${folder}/cert.pem
TLSCertificateKeyFile ${folder}/key.pem
database mdb
directory ${folder}
dbnosync
suffix ${suffix}
rootdn cn=admin,${suffix}
rootpw "${rootPassword}"
index objectClass,uid,entryUUID eq
${access}
overlay ppolicy
ppolicy_default cn=policy,${suffix}
`;

/** Debian's slapd. The test reads and writes it only through OpenLDAP's own commands. */
export async function runOpenLdap(changesToAccess: Record<string, string> = {}): Promise<OpenLdap> {
  const { key, cert, remove } = makeCertificate();
  remove();
  const ldapsUrl = `ldaps://127.0.0.1:${await findFreePort()}`;
  let [config, configFile] = ["", ""];
  const server = await runServer({
    program: findProgram("slapd", "slapd"),
    async prepare({ folder, port }) {
      const conf = slapdConf(folder, documentedBlock(guide, "conf", changesToAccess));
      const files = { "key.pem": key, "cert.pem": cert, "slapd.conf": conf };
      for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
      config = documentedBlock(guide, "json", { "/etc/regain/ldap-ca.pem": join(folder, "cert.pem") });
      configFile = join(folder, "regain.config.json");
      await writeFile(configFile, config);
      return ["-d", "none", "-f", join(folder, "slapd.conf"), "-h", `ldap://127.0.0.1:${port} ${ldapsUrl}`];
    },
  });
  const url = `ldap://127.0.0.1:${server.port}`;
  const commands = createLdapCommands({ url, admin: `cn=admin,${suffix}`, password: rootPassword });
  commands.run("ldapadd", [], firstEntries);
  return {
    ...server,
    store: manage(commands),
    commands,
    config: JSON.parse(config),
    configFile,
    env: { DIRECTORY_URL: url, DIRECTORY_SECRET: servicePassword },
    ldapsUrl,
  };
}

function manage(ldap: LdapCommands): Store {
  const dns = new Map<string, string>();
  const setPassword = (dn: string, password: string): unknown => ldap.run("ldappasswd", ["-s", password, dn]);

  return {
    async add({ username, password, email, lastName, accountNumber, dateOfBirth }) {
      const dn = `cn=${randomUUID()},${people}`;
      const values = { objectClass: "customer", uid: username, sn: lastName, mail: email };
      const birthDate = `${dateOfBirth.replaceAll("-", "")}000000Z`;
      ldap.add(dn, { ...values, employeeNumber: accountNumber, birthDate });
      setPassword(dn, password);
      const id = ldap.read(dn, "entryUUID");
      dns.set(id, dn);
      return id;
    },
    async change({ id }, change) {
      const dn = dns.get(id) ?? "";
      if ("password" in change) return setPassword(dn, change.password);
      const [name, value] = toAttribute(change);
      return ldap.replace(dn, { [name]: value });
    },
    accepts: async ({ id }, password) => ldap.accepts(dns.get(id) ?? "", password),
  };
}

function toAttribute(change: Change): [string, string] {
  if ("username" in change) return ["uid", change.username];
  return "email" in change ? ["mail", change.email] : ["pwdAccountLockedTime", "000001010000Z"];
}
