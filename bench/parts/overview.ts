import { sealData } from "iron-session";
import { paths } from "@/e2e/kit/paths";
import { startOidcProvider } from "@/e2e/stand-ins/oidc";
import type { Visitor } from "@/e2e/support/visitor";
import type { Services } from "@/lib/flows/context";
import { rollUp } from "@/lib/records/overview/roll-up";
import { startStaffSession } from "@/lib/records/staff-sessions";
import { periods } from "@/lib/rules/overview";
import { expectOutcome, type Figures, interleave } from "../load";
import { type Bench, openSite } from "../site";
import { percentile } from "../statistics";

const auditRows = 1_000_000;
const rounds = 300;

export async function measureOverview(bench: Bench): Promise<Figures> {
  await using provider = await startOidcProvider("http://localhost");
  let [cookie, backfillSeconds] = ["", 0];
  await using site = await openSite(bench, {
    customers: 1000,
    env: provider.env,
    async prepare(services) {
      await addHistory(services);
      const start = performance.now();
      await rollUp(services);
      backfillSeconds = (performance.now() - start) / 1000;
      cookie = await signInSupervisor(services);
    },
  });
  const supervisor = site.walk().visitor;
  supervisor.cookies.set("regain_staff", cookie);
  const customer = site.walk();
  await customer.to("questions");

  let round = 0;
  const samples = await interleave(rounds, {
    async step() {
      // Resets keep happening, so every load also has to count what is newer than the roll-ups.
      if (round++ % 10 === 0) await site.walk().to("done");
      await customer.visitor.send(paths.questions);
      return timePage(customer.visitor, paths.questions);
    },
    day: () => timePage(supervisor, "/desk/overview?period=day"),
    week: () => timePage(supervisor, "/desk/overview?period=week"),
    month: () => timePage(supervisor, "/desk/overview?period=month"),
  });
  const { body } = await supervisor.send("/desk/overview?period=month");
  expectOutcome(/data-figure="resets">\d{3},\d{3}</.test(body), true);

  const step = percentile(samples.step, 50);
  const figures: Figures = {
    "backfill of 1,000,000 audit rows, s": backfillSeconds,
    "step 2's page, median ms": step,
  };
  for (const period of Object.keys(periods) as (keyof typeof periods)[]) {
    figures[`overview of a ${period}, median ms`] = percentile(samples[period], 50);
    figures[`overview of a ${period}, times step 2's page`] = percentile(samples[period], 50) / step;
  }
  return figures;
}

async function timePage(visitor: Visitor, path: string): Promise<number> {
  const start = performance.now();
  const { status } = await visitor.send(path);
  expectOutcome(status, 200);
  return performance.now() - start;
}

/** Four rows a recovery, all within the longest period, and a message for each code of the last week. */
async function addHistory({ db: { $client: sql } }: Services): Promise<void> {
  const recoveries = auditRows / 4;
  await sql`
    insert into regain.audit_events (at, event, outcome, account_id, recovery_id)
    select now() - interval '30 minutes' - (${recoveries} - n) * (interval '29 days' / ${recoveries})
        + (step - 1) * (10 + n % 200) * interval '1 second',
      'recovery.' || (array['identity', 'questions', 'send', 'reset'])[step],
      case when step < 4 or n % 5 > 0 then 'ok'
        else (array['code.wrong', 'code.expired', 'password.reused'])[1 + n % 3] end,
      'past-' || n, md5(n::text)::uuid
    from generate_series(1, ${recoveries}::int) n, generate_series(1, 4) step order by 1`;
  await sql`
    insert into regain.messages (id, account_id, recovery_id, channel, kind, status, provider, failure, queued_at, expires_at)
    select recovery_id, account_id, recovery_id, 'email', 'code', case when id % 50 = 0 then 'failed' else 'sent' end,
      'resend', case when id % 50 = 0 then 'bounced' end, at, at + interval '10 minutes'
    from regain.audit_events where event = 'recovery.send' and at > now() - interval '7 days'`;
  await sql`vacuum analyze`;
  await sql`checkpoint`;
}

/** The cookie that a sign-in at the provider would end with. */
async function signInSupervisor(services: Services): Promise<string> {
  const issuer = services.env.DESK_OIDC_ISSUER ?? "";
  const staff = await startStaffSession(services, {
    issuer,
    subject: "bench",
    name: "Bench",
    role: "supervisor",
  });
  return sealData({ staff }, { password: services.keys.cookiePasswords[0] ?? "" });
}
