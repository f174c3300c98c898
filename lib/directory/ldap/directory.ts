import { randomUUID } from "node:crypto";
import { type Client, InvalidCredentialsError } from "ldapts";
import type { LdapSettings } from "@/lib/base/config/directory-ldap";
import type { BaseServices } from "@/lib/base/services";
import type { Customer } from "@/lib/rules/customer";
import type { OutsideDirectory } from "../directory";
import { findByUsername, maxCandidates } from "../find-by-username";
import { toCustomer } from "../record";
import { notStored } from "../refusal";
import { checkLdap } from "./check";
import { readEndpoint } from "./endpoint";
import { createPeopleSearch } from "./entries";
import { modifyPassword } from "./modify-password";
import { createPool } from "./pool";

export function openLdapDirectory(
  { env, config, log }: BaseServices,
  settings: LdapSettings,
): OutsideDirectory {
  const endpoint = readEndpoint(env, settings);
  const people = createPeopleSearch(settings);
  const pool = createPool(endpoint, settings);

  async function search(username: string): Promise<Customer[] | undefined> {
    const found = await pool.use((client) => people.findAll(client, "username", username));
    return found.length < maxCandidates ? found.map(({ record }) => toCustomer(record)) : undefined;
  }

  return {
    timeoutSeconds: settings.timeoutSeconds,
    findByUsername: (username) => findByUsername(search, username),
    async findById(id) {
      const person = await pool.use((client) => people.find(client, "id", id));
      return person && toCustomer(person.record);
    },

    async verifyPassword(customer, password) {
      // To LDAP, a bind without a password is an anonymous one, and may succeed.
      if (password === "") return false;
      return pool.use(async (client) => {
        const person = await people.find(client, "id", customer?.id ?? randomUUID());
        const isRight = await canBind(
          client,
          person?.dn ?? `cn=${randomUUID()},${settings.baseDn}`,
          password,
        );
        await client.bind(endpoint.bindDn, endpoint.secret);
        return isRight && person !== undefined;
      });
    },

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
          return modifyPassword(client, person.dn, password, log);
        });
      } catch (fault) {
        if (wasSent) throw fault;
        log.error({ fault, accountId: id }, "cannot reach the LDAP server");
        return notStored;
      }
    },

    check: () => checkLdap(pool, people, settings, config),
    close: async () => pool.close(),
  };
}

async function canBind(client: Client, dn: string, password: string): Promise<boolean> {
  try {
    await client.bind(dn, password);
    return true;
  } catch (fault) {
    if (fault instanceof InvalidCredentialsError) return false;
    throw fault;
  }
}
