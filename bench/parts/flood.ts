import { setTimeout as pause } from "node:timers/promises";
import postgres from "postgres";
import { paths } from "@/e2e/kit/paths";
import { encodeForm, type Form } from "@/e2e/support/forms";
import type { Reply } from "@/e2e/support/reply";
import type { Visitor } from "@/e2e/support/visitor";
import { expectOutcome, type Figures, runJobs, timed } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";
import { percentile } from "../statistics";

const [warmUp, samples] = [300, 20];
const maxRequestsEach = 20_000;
const headStartMilliseconds = 2000;

type Flood = {
  clients: number;
  /** A client keeps its loopback address for this many requests. */
  requestsAnAddress: number;
  /** The honest customer gets a detail wrong first, and so loses the front of the lane. */
  mistypes?: boolean;
  /** `number` counts the flood's requests. */
  send(visitor: Visitor, number: number): Promise<Reply>;
  /** The reason of each refusal, where it is not "busy". */
  expected: (string | undefined)[];
};

export async function measureFlood(bench: Bench): Promise<Figures> {
  // Behind a proxy, a flood can have a new address for every post without opening a connection for each.
  await using site = await openSite(bench, { customers: 1000, env: { TRUSTED_PROXY_HOPS: "1" } });
  const { wrongPosts, others } = await describeFloods(site);
  await runJobs(warmUp, 4, () => site.walk().to("done"));

  const first = await runFlood(site, wrongPosts);
  const figures: Figures = {
    "wrong posts a second": first.rate,
    "median ms of a recovery, alone": first.alone,
    "median ms of a recovery, in the flood": first.flooded,
    "slow-down": first.flooded / first.alone,
  };
  for (const [name, flood] of Object.entries(others)) {
    const { alone, flooded, rate, busy, rows } = await runFlood(site, flood);
    figures[`${name}: slow-down`] = flooded / alone;
    figures[`  requests a second (${name})`] = rate;
    figures[`  % told "busy" (${name})`] = 100 * busy;
    figures[`  % that wrote a row (${name})`] = 100 * rows;
  }
  return figures;
}

async function describeFloods(site: Site): Promise<{ wrongPosts: Flood; others: Record<string, Flood> }> {
  const walk = site.walk();
  const form: Form = (await walk.to("identity")).form;
  const values = await walk.rightValues(form);
  function post(visitor: Visitor, username: string, address?: string): Promise<Reply> {
    const request = encodeForm(form, { ...values, username });
    const headers = { ...request.headers, ...(address && { "x-forwarded-for": address }) };
    return visitor.send(form.path, { ...request, headers });
  }
  const hex = (number: number): string => (number % 0x10000).toString(16);
  // The address changes before it would be paused, so that every post costs the server a whole step 1.
  const wrongPosts: Flood = {
    clients: 32,
    requestsAnAddress: 50,
    send: (visitor, number) => post(visitor, `invented-${number}`),
    expected: ["identity.mismatch"],
  };
  const steady = { ...wrongPosts, requestsAnAddress: maxRequestsEach };
  return {
    wrongPosts,
    others: {
      "the customer mistypes": { ...wrongPosts, mistypes: true },
      "new address each post": {
        ...steady,
        send: (visitor, number) => post(visitor, `near-${number}`, `2001:db8:0:${hex(number)}::1`),
      },
      "new network each post": {
        ...steady,
        send: (visitor, number) => post(visitor, `far-${number}`, `2001:db8:${hex(number + 1)}::1`),
      },
      "GETs of step 1": { ...steady, send: (visitor) => visitor.send(paths.identity), expected: [undefined] },
      "GETs that are drawn": {
        ...steady,
        send: (visitor, number) => visitor.send(`${paths.identity}?${number}`),
        expected: [undefined],
      },
      "a paused client": {
        ...steady,
        send: (visitor) => post(visitor, "paused", "198.51.100.1"),
        expected: ["identity.mismatch", "limit.reached"],
      },
      "past the bound": {
        ...steady,
        clients: 2000,
        send: (visitor, number) => post(visitor, `many-${number}`, `2001:db8:ffff:${hex(number)}::1`),
        expected: ["identity.mismatch", "limit.reached"],
      },
    },
  };
}

/** `busy` and `rows` are shares of the flood's requests. The others are medians in milliseconds, and a rate. */
async function runFlood(
  site: Site,
  { clients, requestsAnAddress, send, expected, mistypes }: Flood,
): Promise<Record<"alone" | "flooded" | "rate" | "busy" | "rows", number>> {
  const median = async (): Promise<number> =>
    percentile(await Array.fromAsync({ length: samples }, () => timed(() => recover(site, mistypes))), 50);
  const alone = await median();
  const rowsBefore = await countRefusals(site);

  let [sent, busy, isOver] = [0, 0, false];
  async function flood(): Promise<void> {
    let { visitor } = site.walk(customerAt(0));
    for (let own = 1; !isOver; own++) {
      if (own > maxRequestsEach) throw new Error("The flood ran out before the recoveries were done");
      if (own % requestsAnAddress === 0) ({ visitor } = site.walk(customerAt(0)));
      const { error, status } = await send(visitor, sent++);
      if (error === "service.busy") busy++;
      else if (status !== 200 || !expected.includes(error))
        throw new Error(`The flood got ${status} ${error}`);
    }
  }
  const start = performance.now();
  const honest = pause(headStartMilliseconds)
    .then(median)
    .finally(() => {
      isOver = true;
    });
  const [flooded] = await Promise.all([honest, ...Array.from({ length: clients }, flood)]);
  const rate = sent / ((performance.now() - start) / 1000);
  return { alone, flooded, rate, busy: busy / sent, rows: ((await countRefusals(site)) - rowsBefore) / sent };
}

async function recover(site: Site, mistypes = false): Promise<void> {
  const walk = site.walk();
  if (mistypes) {
    const { form } = await walk.to("identity");
    const { error } = await walk.visitor.submit(form, {
      ...(await walk.rightValues(form)),
      lastName: "Okafer",
    });
    expectOutcome(error, "identity.mismatch");
  }
  await walk.to("done");
}

async function countRefusals({ databaseUrl }: Site): Promise<number> {
  await using sql = postgres(databaseUrl, { max: 1 });
  const [refusals] =
    await sql`select count(*)::int from regain.audit_events where outcome <> 'ok' and account_id is null`;
  return refusals?.count;
}
