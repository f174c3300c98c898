import { spawnSync } from "node:child_process";
import { findProgram } from "./server";

export type Values = Record<string, string | Buffer>;

/** OpenLDAP's own commands, so that a test never reads or writes a server through Regain's client. */
export type LdapCommands = {
  /** As the administrator. */
  run(command: string, args: string[], input?: string): string;
  add(dn: string, values: Values): void;
  replace(dn: string, values: Values): void;
  read(dn: string, attribute: string): string;
  /** The LDAP result code of a bind. */
  bind(name: string, password: string): number | null;
  /** Throws unless the bind succeeds, or fails as a wrong password does. */
  accepts(name: string, password: string): boolean;
};

const invalidCredentials = 49;

type Access = { url: string; caFile?: string; admin: string; password: string };

export function createLdapCommands({ url, caFile, admin, password }: Access): LdapCommands {
  function spawn(command: string, args: string[], input?: string): ReturnType<typeof spawnSync> {
    const env = { ...process.env, LDAPTLS_CACERT: caFile };
    return spawnSync(findProgram(command, "ldap-utils"), ["-x", "-H", url, ...args], { input, env });
  }

  function run(command: string, args: string[], input?: string): string {
    const { status, stdout, stderr } = spawn(command, ["-D", admin, "-w", password, ...args], input);
    if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    return String(stdout);
  }

  function bind(name: string, password: string): number | null {
    return spawn("ldapsearch", ["-D", name, "-w", password, "-s", "base", "-b", "", "1.1"]).status;
  }

  return {
    run,
    add: (dn, values) => void run("ldapadd", [], toLdif({ dn, ...values })),
    replace(dn, values) {
      const changes = Object.entries(values).map(
        ([name, value]) => `replace: ${name}\n${toLdif({ [name]: value })}`,
      );
      run("ldapmodify", [], `${toLdif({ dn })}changetype: modify\n${changes.join("-\n")}`);
    },
    read(dn, attribute) {
      const entry = run("ldapsearch", ["-LLL", "-o", "ldif-wrap=no", "-s", "base", "-b", dn, attribute]);
      return new RegExp(`^${attribute}: (.+)$`, "im").exec(entry)?.[1] ?? "";
    },
    bind,
    accepts(name, password) {
      const code = bind(name, password);
      if (code !== 0 && code !== invalidCredentials) throw new Error(`A bind failed with ${code}`);
      return code === 0;
    },
  };
}

function toLdif(values: Values): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}:: ${Buffer.from(value).toString("base64")}\n`)
    .join("");
}
