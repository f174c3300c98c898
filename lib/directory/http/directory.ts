import { randomUUID } from "node:crypto";
import type { HttpSettings } from "@/lib/base/config/directory-http";
import type { BaseServices } from "@/lib/base/services";
import { looseUsername } from "@/lib/base/username";
import type { Customer } from "@/lib/rules/customer";
import type { CheckResult, OutsideDirectory } from "../directory";
import { findByUsername } from "../find-by-username";
import { toCustomer } from "../record";
import { notStored, refusedByPolicy } from "../refusal";
import { ApiFault, connectApi, parseJson, readReply } from "./api";
import { foundWith, replies } from "./replies";

/** The statuses with which the API promises that it changed nothing. */
const turnedDown = new Set([400, 401, 403, 404, 409, 429]);

export function openHttpDirectory(
  { env, config, log }: BaseServices,
  settings: HttpSettings,
): OutsideDirectory {
  const api = connectApi(env, settings);
  const { custom } = config.identity;
  const foundReply = foundWith(custom);

  async function search(query: { id: string } | { username: string }): Promise<Customer[]> {
    const { customers } = readReply(await api("find-customer", query), foundReply);
    // The id and the version are sent back to the API, so they are not trimmed.
    return customers.map((found) => ({
      ...toCustomer(found, custom),
      id: found.id,
      revision: found.passwordVersion,
    }));
  }

  async function searchUsername(username: string): Promise<Customer[] | undefined> {
    const found = await search({ username });
    // An API may stop at two matches, so two mean doubt. The exception is customers whose usernames look alike.
    const isAlike = (customer: Customer): boolean =>
      looseUsername(customer.username) === looseUsername(username);
    return found.length < 2 || found.every(isAlike) ? found : undefined;
  }

  async function findById(id: string): Promise<Customer | undefined> {
    const [only, second] = await search({ id });
    if (!only || second) return undefined;
    if (only.id !== id) throw new ApiFault("wrong_id", "It answered with another id.");
    return only;
  }

  async function verifyPassword(customer: Customer | undefined, password: string): Promise<boolean> {
    if (password === "") return false;
    const reply = await api("verify-password", { id: customer?.id ?? null, password });
    return readReply(reply, replies.Verdict).valid && customer !== undefined;
  }

  return {
    timeoutSeconds: settings.timeoutSeconds,
    findByUsername: (username) => findByUsername(searchUsername, username),
    findById,
    verifyPassword,

    async writePassword({ id, revision }, password, writeId) {
      const request = { id, password, expectedVersion: revision, idempotencyKey: writeId };
      const reply = await api("set-password", request);
      // If a retry is refused, the first request may still have stored the password. That case throws below.
      if (!reply.isRetry && reply.status === 422) {
        const explanation = replies.Refused.safeParse(parseJson(reply.body)).data?.explanation;
        return refusedByPolicy(password, explanation ?? undefined);
      }
      if (!reply.isRetry && turnedDown.has(reply.status)) {
        log.error({ accountId: id, status: reply.status }, "directory API turned down a password change");
        return notStored;
      }
      return readReply(reply, replies.Stored);
    },

    check: () =>
      Promise.all([
        probe("find-customer", async () => {
          const reply = await api("find-customer", { username: randomUUID() });
          return readReply(reply, replies.Found).customers.length > 0;
        }),
        probe("verify-password", async () => {
          const reply = await api("verify-password", { id: null, password: randomUUID() });
          return readReply(reply, replies.Verdict).valid;
        }),
      ]),
    close: async () => {},
  };
}

/** Asks about a customer who does not exist. */
async function probe(operation: string, ask: () => Promise<unknown>): Promise<CheckResult> {
  const name = `Directory API, ${operation}`;
  try {
    return (await ask())
      ? { name, ok: false, advice: "It said yes to a customer who does not exist. Fix its look-up." }
      : { name, ok: true, advice: "It takes the signature and answers as described." };
  } catch (fault) {
    return { name, ok: false, advice: explain(fault) };
  }
}

function explain(fault: unknown): string {
  if (!(fault instanceof ApiFault))
    return "It did not answer. Check DIRECTORY_URL and the host's certificate.";
  if (/^http_40[13]/.test(fault.code)) return `${fault.message} Check DIRECTORY_SECRET and both clocks.`;
  if (/^http_(3|404)/.test(fault.code))
    return `${fault.message} DIRECTORY_URL must be the API's final address.`;
  return `${fault.message} Compare it with docs/directory-api.yaml.`;
}
