import { isDeepStrictEqual } from "node:util";
import { verifyHash } from "@/lib/base/hashing/formats";
import type { Services } from "@/lib/flows/context";
import { waitFor } from "@/upgrade/support/wait";
import { findLeaks, hasCrashed, logOf } from "../support/leaks";
import type { Cluster } from "./cluster";
import { type Crowd, patienceSeconds } from "./crowd";
import type { Kind } from "./inbox";
import { mistyped, type Plan, replayedPassword, rivalPasswords, type Way } from "./plans";
import type { Account, Store } from "./stores";

/** What each check found wrong, by what it claims. */
export type Checks = Record<string, string[]>;

export type Aftermath = {
  cluster: Cluster;
  services: Services;
  store: Store;
  plans: Plan[];
  crowd: Crowd;
  /** Those that the help desk gave out. */
  passes: string[];
  /** A kind of message that is neither expected nor refused. */
  optionalKind?: Kind;
};

const eventOfWay: Record<Way, string> = {
  answers: "recovery.questions",
  "pause link": "recovery.questions",
  "help-desk pass": "recovery.pass",
  "pass after a wait": "recovery.pass",
  skip: "recovery.skip",
};

export async function check(aftermath: Aftermath): Promise<Checks> {
  const { cluster, services, store, plans, crowd, optionalKind } = aftermath;
  const unsent = await findUnsent(services);
  const [accounts, audits] = [await store.readAccounts(services), await readAudits(services)];
  const accountOf = ({ customer }: Plan): Account => accounts.get(customer.username) as Account;
  const compare = (read: (plan: Plan) => unknown, expect: (plan: Plan) => unknown): string[] =>
    crowd.finished.flatMap((plan) => {
      const [found, expected] = [read(plan), expect(plan)];
      const difference = `${JSON.stringify(found)}, not ${JSON.stringify(expected)}`;
      return isDeepStrictEqual(found, expected) ? [] : `${plan.customer.username}: ${difference}`;
    });
  // A hash for every customer would add minutes, so those whom nothing disturbed are sampled.
  const verified = crowd.finished.filter(
    (plan, position) => plan.racesCode || crowd.setBack.has(plan) || position % 10 === 0,
  );
  const notAdmitted = plans.length - crowd.finished.length - crowd.failures.length;

  return {
    "every customer finished": [
      ...crowd.failures,
      ...(notAdmitted > 0 ? [`${notAdmitted} never began`] : []),
    ],
    "each password changed once": compare(
      (plan) => accountOf(plan).timesChanged,
      () => 1,
    ),
    [`the stored password is the one chosen (${verified.length} verified)`]: (
      await Promise.all(verified.map((plan) => checkPassword(plan, accountOf(plan))))
    ).flat(),
    "each step is in the audit log once": compare(
      (plan) => audits.get(accountOf(plan).id),
      ({ way, channels }) => [eventOfWay[way], ...channels.map(() => "recovery.send"), "recovery.reset"],
    ),
    "each email came once, and each text but a pass at least once": compare(
      (plan) => without(optionalKind, readMessages(cluster, plan)),
      (plan) => without(optionalKind, expectMessages(plan)),
    ),
    "no message is left unsent": unsent,
    "the providers' failures were met": Object.entries({
      Resend: cluster.site.resend,
      Twilio: cluster.twilio,
    })
      .filter(([, { calls, accepted }]) => calls.length === accepted.length)
      .map(([name]) => `${name} refused nothing`),
    "no instance ended by itself, or had a statement refused as invalid": findInstanceProblems(cluster),
    "logs, metrics and tables hold no secret": await findLeaks(cluster.site, listSecrets(aftermath)),
  };
}

/**
 * A provider may take a code or a pass and fail to say so. If it is used before the retry, that is rightly
 * dropped, and the check of each customer's messages shows that it came.
 */
async function findUnsent({ db: { $client: sql } }: Services): Promise<string[]> {
  const isEmpty = async (): Promise<boolean> =>
    (await sql`select from regain.messages where status = 'queued' limit 1`).length === 0;
  await waitFor("the outbox", isEmpty, patienceSeconds).catch(() => {});
  const rows = await sql`select id, channel, kind, status, failure from regain.messages
    where status <> 'sent' and not (status = 'dropped' and failure = 'recovery_over' and kind in ('code', 'pass'))`;
  return rows.map((row) => JSON.stringify(row));
}

/** By account. Step 1 is repeated if its cookie is lost, so only the recovery that reached the end is read. */
async function readAudits({ db: { $client: sql } }: Services): Promise<Map<string, string[]>> {
  const events = [...Object.values(eventOfWay), "recovery.send", "recovery.reset"];
  const rows = await sql`select account_id, array_agg(event order by id) as events from regain.audit_events
    where outcome = 'ok' and event in ${sql(events)}
      and recovery_id in (select recovery_id from regain.audit_events where event = 'recovery.reset')
    group by account_id`;
  return new Map(rows.map((row) => [row.account_id, row.events]));
}

async function checkPassword({ customer, racesCode }: Plan, { passwordHash }: Account): Promise<string[]> {
  for (const password of racesCode ? rivalPasswords : rivalPasswords.slice(0, 1)) {
    if (await verifyHash(passwordHash, password)) return [];
  }
  return [customer.username];
}

type Messages = { emails: Kind[]; texts: Kind[] };

function without(unwanted: Kind | undefined, { emails, texts }: Messages): Messages {
  const isKept = (kind: Kind): boolean => kind !== unwanted;
  return { emails: emails.filter(isKept), texts: texts.filter(isKept) };
}

/** Twilio cannot recognise a retry, so a text may come twice. A call to the help desk may be repeated too. */
function readMessages({ inbox }: Cluster, { customer }: Plan): Messages {
  const emails = inbox.read(customer.email).map(({ kind }) => kind);
  const texts = new Map(inbox.read(customer.phone).map(({ text, kind }) => [text, kind]));
  return {
    emails: emails.filter((kind, at) => kind !== "pass-issued" || emails.indexOf(kind) === at).toSorted(),
    // A pass is dropped once the copy that came by email has been used.
    texts: [...texts.values()].filter((kind) => kind !== "pass").toSorted(),
  };
}

function expectMessages({ way, channels, customer }: Plan): Messages {
  const notices: Kind[] = ["password-changed"];
  if (way === "help-desk pass") notices.push("pass-issued");
  if (way === "pass after a wait") notices.push("pass-requested");
  const codesBy = (wanted: string): Kind[] =>
    channels.filter((channel) => channel === wanted).map(() => "code");
  const emails = [...notices, ...codesBy("email")];
  if (way === "pass after a wait") emails.push("pass");
  if (way === "pause link") emails.push("pause-link");
  return {
    emails: emails.toSorted(),
    texts: customer.phone ? [...notices, ...codesBy("sms")].toSorted() : [],
  };
}

/** Postgres's classes 0A, 23 and 42 mean that code and schema disagree, which no outage explains. */
function findInstanceProblems({ site }: Cluster): string[] {
  return site.instances.flatMap((instance) => {
    const { exitCode, signalCode } = instance.process;
    if (hasCrashed(instance))
      return `It ended with ${exitCode ?? signalCode}: ${instance.output().slice(-1000)}`;
    const faults = logOf(instance).map(({ fault }) => JSON.stringify(fault) ?? "");
    return faults.filter((fault) => /"code":"(0A|23|42)\w{3}"/.test(fault));
  });
}

function listSecrets({ cluster: { inbox }, plans, passes }: Aftermath): string[] {
  const received = plans.flatMap(({ customer }) => [
    ...inbox.read(customer.email),
    ...inbox.read(customer.phone),
  ]);
  const given = [...received.flatMap(({ secret }) => secret ?? []), ...passes];
  const typed = [...rivalPasswords, replayedPassword, mistyped];
  return [...typed, ...given, ...given.map((secret) => secret.replaceAll("-", ""))];
}
