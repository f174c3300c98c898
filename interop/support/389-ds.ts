import { execFileSync } from "node:child_process";
import { hash, randomUUID } from "node:crypto";
import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { findFreePort } from "@/e2e/support/instance";
import type { NewCustomer } from "@/lib/directory/testing/contract";
import { documentedBlock } from "@/lib/testing/documented";
import { createLdapCommands, type LdapCommands } from "./ldap-commands";
import { findProgram, runServer, type Server } from "./server";

export type Ds389 = Server & {
  ldap: LdapCommands;
  add(customer: NewCustomer): Promise<string>;
  dnOf(customer: { id: string }): string;
  /** Regain's settings, as the guide has them. */
  config: { directory: object };
  env: { DIRECTORY_URL: string; DIRECTORY_SECRET: string };
};

const suffix = "dc=example,dc=com";
const people = `ou=people,${suffix}`;
const admin = { admin: "cn=Directory Manager", password: "the-administrators-password" };
const servicePassword = "the service account's password";

const firstEntries = `dn: cn=userRoot,cn=ldbm database,cn=plugins,cn=config
objectClass: extensibleObject
objectClass: nsBackendInstance
nsslapd-suffix: ${suffix}

dn: cn="${suffix}",cn=mapping tree,cn=config
objectClass: extensibleObject
objectClass: nsMappingTree
cn: ${suffix}
nsslapd-state: backend
nsslapd-backend: userRoot

dn: ${suffix}
objectClass: domain

dn: ${people}
objectClass: organizationalUnit
aci: (targetattr="*")(version 3.0; acl "read"; allow (read, search) userdn="ldap:///cn=regain,${suffix}";)
aci: (targetattr="nsUniqueId || nsAccountLock")(version 3.0; acl "state"; allow (read, search) userdn="ldap:///cn=regain,${suffix}";)
aci: (targetattr="userPassword")(version 3.0; acl "reset"; allow (write) userdn="ldap:///cn=regain,${suffix}";)

dn: cn=regain,${suffix}
objectClass: person
sn: Regain
userPassword: ${servicePassword}
`;

/** Debian's 389 Directory Server, set up by hand: its installer needs root and writes to the system's folders. */
export async function run389(): Promise<Ds389> {
  let caFile = "";
  const server = await runServer({
    program: findProgram("ns-slapd", "389-ds-base"),
    async prepare({ folder, port }) {
      caFile = join(folder, "ca.pem");
      await installCertificate(folder, caFile);
      await cp("/etc/dirsrv/config", folder, { recursive: true });
      await cp("/etc/dirsrv/schema", join(folder, "schema"), { recursive: true });
      await writeFile(join(folder, "dse.ldif"), await fillTemplate(folder, port));
      execFileSync("chown", ["-R", `--reference=${folder}`, folder]);
      return ["-D", folder, "-i", join(folder, "pid"), "-d", "0"];
    },
  });
  const url = `ldap://127.0.0.1:${server.port}`;
  const ldap = createLdapCommands({ url, ...admin });
  ldap.run("ldapadd", [], firstEntries);
  const dns = new Map<string, string>();
  return {
    ...server,
    ldap,
    async add({ username, password, email, lastName }) {
      const dn = `cn=${randomUUID()},${people}`;
      ldap.add(dn, {
        objectClass: "inetOrgPerson",
        uid: username,
        sn: lastName,
        mail: email,
        userPassword: password,
      });
      const id = ldap.read(dn, "nsUniqueId");
      dns.set(id, dn);
      return id;
    },
    dnOf: ({ id }) => dns.get(id) ?? "",
    config: JSON.parse(
      documentedBlock("user-store-ldap.md#389 Directory Server", "json", {
        "/etc/regain/ldap-ca.pem": caFile,
      }),
    ),
    env: { DIRECTORY_URL: url, DIRECTORY_SECRET: servicePassword },
  };
}

async function fillTemplate(folder: string, port: number): Promise<string> {
  const values: Record<string, string> = {
    schema_dir: join(folder, "schema"),
    db_dir: join(folder, "db"),
    db_home_dir: join(folder, "db"),
    db_lib: "bdb",
    fqdn: "localhost",
    ds_port: String(port),
    ds_user: execFileSync("stat", ["-c", "%U", folder], { encoding: "utf8" }).trim(),
    ds_suffix: suffix,
    rootdn: admin.admin,
    ds_passwd: `{SHA256}${hash("sha256", admin.password, "base64")}`,
    ldapi: join(folder, "socket"),
    ldapi_enabled: "off",
    ldapi_autobind: "off",
  };
  const settings = `nsslapd-listenhost: 127.0.0.1
nsslapd-securelistenhost: 127.0.0.1
nsslapd-secureport: ${await findFreePort()}
nsslapd-security: on
passwordLockout: on
passwordMaxFailure: 3
`;
  const template = await readFile("/usr/share/dirsrv/data/template-dse.ldif", "utf8");
  return template
    .replace(/%(\w+)%/g, (_, name) => values[name] ?? folder)
    .replace("cn: config\n", `$&${settings}`);
}

/** The server reads its key from an NSS database. */
async function installCertificate(folder: string, caFile: string): Promise<void> {
  const { key, cert, remove } = makeCertificate();
  remove();
  await writeFile(caFile, cert);
  await writeFile(join(folder, "key.pem"), key);
  for (const line of [
    "openssl pkcs12 -export -in ca.pem -inkey key.pem -name Server-Cert -passout pass: -out server.p12",
    "certutil -N -d . --empty-password",
    // The last space gives an empty password.
    "pk12util -i server.p12 -d . -W ",
    "certutil -M -d . -n Server-Cert -t CT,,",
  ]) {
    const [program = "", ...args] = line.split(" ");
    execFileSync(program, args, { cwd: folder, stdio: "pipe" });
  }
}
