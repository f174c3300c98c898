import { randomUUID } from "node:crypto";
import { type Client, ResultCodeError } from "ldapts";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import type { OutsideDirectory } from "../directory";
import { findByUsername, maxCandidates } from "../find-by-username";
import { toCustomer } from "../record";
import { notStored } from "../refusal";
import { activeDirectory } from "./active-directory";
import { checkLdap } from "./check";
import { bindAsRegain } from "./connection";
import { readEndpoint } from "./endpoint";
import { createPeopleSearch } from "./entries";
import { createPool } from "./pool";
import { standard } from "./standard";

/** A wrong password is 49. 389 Directory Server answers 19 for a locked account, and 53 for an inactive one. */
const bindRefusals = new Set([19, 49, 53]);

export function openLdapDirectory(
  { env, config, log, now }: BaseServices,
  settings: LdapSettings,
): OutsideDirectory {
  const endpoint = readEndpoint(env, settings);
  const dialect = settings.dialect === "active-directory" ? activeDirectory : standard;
  const people = createPeopleSearch({ ...settings, baseDn: endpoint.baseDn }, dialect, now);
  const pool = createPool(endpoint, settings);

  async function search(username: string): Promise<Customer[] | undefined> {
    const found = await pool.use((client) => people.findAll(client, "username", username));
    return found.length < maxCandidates
      ? found.map(({ record }) => toCustomer(record, config.identity.custom))
      : undefined;
  }

  return {
    timeoutSeconds: settings.timeoutSeconds,
    findByUsername: (username) => findByUsername(search, username),
    async findById(id) {
      const person = await pool.use((client) => people.find(client, "id", id));
      return person && toCustomer(person.record, config.identity.custom);
    },

    async verifyPassword(customer, password) {
      // To LDAP, a bind without a password is an anonymous one, and may succeed.
      if (password === "") return false;
      return pool.use(async (client) => {
        const person = await people.find(client, "id", customer?.id ?? randomUUID());
        const isRight = await canBind(
          client,
          person?.dn ?? `cn=${randomUUID()},${await people.baseDn(client)}`,
          password,
        );
        await bindAsRegain(client, endpoint);
        return isRight && person !== undefined;
      });
    },

    findPasswordProblem: dialect.findPasswordProblem,

    async writePassword({ id, revision }, password) {
      let wasSent = false;
      try {
        return await pool.use(async (client) => {
          const person = await people.find(client, "id", id);
          if (person && !person.record.revision) {
            // Without the version, a crash would leave no way to tell whether the write happened.
            log.error({ accountId: id }, "cannot read the password's version: run regain doctor");
          }
          if (person?.record.revision !== revision || person.record.disabled) return notStored;
          wasSent = true;
          return dialect.setPassword(client, person.dn, password, log);
        });
      } catch (fault) {
        if (wasSent) throw fault;
        log.error({ fault, accountId: id }, "cannot reach the LDAP server");
        return notStored;
      }
    },

    check: () => checkLdap({ pool, people, dialect, endpoint, settings }, config),

    rehearseWrite: ({ id }) =>
      pool.use(async (client) => {
        const name = "test write";
        const person = await people.find(client, "id", id);
        if (!person?.record.revision) {
          const advice = `Regain cannot read the entry's ${settings.attributes.passwordVersion}, and changes no password without it.`;
          return { name, ok: false, advice };
        }
        return { name, ...(await dialect.rehearse(client, person.dn)) };
      }),

    close: async () => pool.close(),
  };
}

async function canBind(client: Client, dn: string, password: string): Promise<boolean> {
  try {
    await client.bind(dn, password);
    return true;
  } catch (fault) {
    if (fault instanceof ResultCodeError && bindRefusals.has(fault.code)) return false;
    throw fault;
  }
}
