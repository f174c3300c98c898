import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import type { NewCustomer, Store } from "@/lib/directory/testing/contract";
import { createLdapCommands, type LdapCommands, type Values } from "./ldap-commands";
import { findProgram, probePort, runServer, type Server } from "./server";

export type Samba = Server & {
  store: Store;
  ldap: LdapCommands;
  caFile: string;
  env: { DIRECTORY_URL: string; DIRECTORY_SECRET: string };
  dnOf(customer: { id: string }): string;
  /** Adds an account with the password of `env`, and gives it these rights over all customers. */
  addServiceAccount(name: string, ...rights: Right[]): Promise<void>;
  /** Restarts the server with Samba's default, under which a replaced password works for an hour. */
  keepOldPasswords(): Promise<void>;
};

export const domain = "DC=corp,DC=example,DC=com";
export const customers = `OU=Customers,${domain}`;

const adminPassword = "The administrator's passw0rd";
const servicePassword = "The service account's passw0rd";
const noOldPasswords = "old password allowed period = 0";

/** In SDDL: what the guide has an operator delegate, inherited by every user below the OU. */
const userClass = "bf967aba-0de6-11d0-a285-00aa003049e2";
const rights = {
  resetPassword: `OA;CIIO;CR;00299570-246d-11d0-a768-00aa006e0529;${userClass}`,
  writeLockoutTime: `OA;CIIO;WP;28630ebf-41d5-11d1-a9c1-0000f80367c1;${userClass}`,
  fullControl: `OA;CIIO;RPWPCRCCDCLCLORCWOWDSDDTSW;;${userClass}`,
  denyResetPassword: `OD;CIIO;CR;00299570-246d-11d0-a768-00aa006e0529;${userClass}`,
};
type Right = keyof typeof rights;

const smbConf = (folder: string): string => `[global]
server role = active directory domain controller
realm = CORP.EXAMPLE.COM
workgroup = CORP
netbios name = DC1
server services = ldap
interfaces = 127.0.0.1
bind interfaces only = yes
tls keyfile = ${folder}/key.pem
tls certfile = ${folder}/cert.pem
tls cafile =
${noOldPasswords}
log file = ${folder}/log
${[
  "private dir",
  "binddns dir",
  "ncalrpc dir",
  "lock directory",
  "state directory",
  "cache directory",
  "pid directory",
]
  .map((setting) => `${setting} = ${folder}/${setting.split(" ")[0]}`)
  .join("\n")}
[sysvol]
path = ${folder}/state/sysvol
[netlogon]
path = ${folder}/state/sysvol/corp.example.com/scripts
`;

/** Debian's Samba as a domain controller that serves only LDAP, on loopback. */
export async function runSamba(): Promise<Samba> {
  await requireLdapPorts();
  const { key, cert, remove } = makeCertificate();
  remove();
  let [conf, caFile] = ["", ""];
  const tool = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)(findProgram("samba-tool", "samba-ad-dc"), [...args, "-s", conf])).stdout;

  const server = await runServer({
    program: findProgram("samba", "samba-ad-dc"),
    keepsRoot: true,
    probe: () => probePort(636),
    async prepare({ folder }) {
      [conf, caFile] = [join(folder, "smb.conf"), join(folder, "cert.pem")];
      const files = { "key.pem": key, "cert.pem": cert, "smb.conf": smbConf(folder) };
      for (const [name, text] of Object.entries(files))
        await writeFile(join(folder, name), text, { mode: 0o600 });
      const options = "--realm=CORP.EXAMPLE.COM --domain=CORP --host-ip=127.0.0.1 --dns-backend=NONE";
      await tool("domain", "provision", ...options.split(" "), `--adminpass=${adminPassword}`);
      return ["--interactive", "--model=single", "-s", conf];
    },
  });

  const admin = "Administrator@corp.example.com";
  const ldap = createLdapCommands({ url: "ldaps://127.0.0.1", caFile, admin, password: adminPassword });
  // The contract's passwords are plain words, so a test that wants the complexity rule turns it on.
  ldap.replace(domain, { pwdProperties: "0", lockoutThreshold: "3" });
  ldap.add(customers, { objectClass: "organizationalUnit" });

  async function addServiceAccount(name: string, ...granted: Right[]): Promise<void> {
    const dn = `CN=Service ${name},CN=Users,${domain}`;
    ldap.add(dn, account(name, servicePassword));
    const { SID } = readIds(ldap, dn);
    // Each goes to the front of the list.
    for (const right of granted)
      await tool("dsacl", "set", `--objectdn=${customers}`, `--sddl=(${rights[right]};${SID})`);
  }
  await addServiceAccount("regain", "resetPassword", "writeLockoutTime");

  return {
    ...server,
    ldap,
    caFile,
    env: { DIRECTORY_URL: "ldaps://regain@127.0.0.1", DIRECTORY_SECRET: servicePassword },
    store: manage(ldap),
    dnOf,
    addServiceAccount,
    async keepOldPasswords() {
      await writeFile(conf, (await readFile(conf, "utf8")).replace(noOldPasswords, ""));
      await server.restart();
    },
  };
}

/** Samba's ports cannot be moved. If another server held them, the tests would talk to that one. */
async function requireLdapPorts(): Promise<void> {
  for (const port of [389, 636]) {
    const listener = createServer().listen(port, "127.0.0.1");
    await once(listener, "listening").catch((cause) => {
      throw new Error(`Samba needs root, and port ${port} of 127.0.0.1`, { cause });
    });
    await once(listener.close(), "close");
  }
}

const dnOf = ({ id }: { id: string }): string => `<GUID=${id}>`;

const toUnicodePwd = (password: string): Buffer => Buffer.from(`"${password}"`, "utf16le");

function account(username: string, password: string): Values {
  return {
    objectClass: "user",
    sAMAccountName: username,
    unicodePwd: toUnicodePwd(password),
    userAccountControl: "512",
  };
}

/** The server's own spelling of both, from the extended form of the entry's name. */
function readIds(ldap: LdapCommands, dn: string): Record<string, string> {
  const extendedDn = ["-E", "1.2.840.113556.1.4.529=::MAMCAQE=", "-o", "ldif-wrap=no"];
  const entry = ldap.run("ldapsearch", [...extendedDn, "-LLL", "-s", "base", "-b", dn, "1.1"]);
  const name = Buffer.from(/^dn:: (.+)$/m.exec(entry)?.[1] ?? "", "base64").toString();
  return Object.fromEntries([...name.matchAll(/<(\w+)=(.+?)>/g)].map(([, kind, id]) => [kind, id]));
}

function manage(ldap: LdapCommands): Store {
  return {
    forbidsClashes: true,
    notInUsernames: /["/\\[\]:;|=,+*?<>]/g,
    async add({ username, password, email, lastName, accountNumber, dateOfBirth }: NewCustomer) {
      const dn = `CN=${randomUUID()},${customers}`;
      const facts = { sn: lastName, mail: email, employeeID: accountNumber, info: dateOfBirth };
      ldap.add(dn, { ...account(username, password), ...facts });
      return readIds(ldap, dn).GUID ?? "";
    },
    async change(customer, change) {
      const dn = dnOf(customer);
      if ("password" in change) return ldap.replace(dn, { unicodePwd: toUnicodePwd(change.password) });
      if ("username" in change) return ldap.replace(dn, { sAMAccountName: change.username });
      return ldap.replace(dn, "email" in change ? { mail: change.email } : { userAccountControl: "514" });
    },
    accepts: async ({ username }, password) => ldap.accepts(`CORP\\${username}`, password),
  };
}
