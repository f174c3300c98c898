import { mkdtempDisposable, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inventCustomer, newPassword } from "@/e2e/kit/customer";
import { startCommitTrap } from "@/lib/directory/testing/commit-trap";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { hashAnswers, storeEnrolment } from "@/lib/records/enrolments";
import { Deployment } from "./support/deployment";

const running = new AsyncDisposableStack();
afterAll(() => running.disposeAsync());
const site = running.use(await Deployment.open());
const members = running.use(await createMembers(site.postgres.url));
const trap = running.use(await startCommitTrap(site.postgres.url));
const folder = running.use(await mkdtempDisposable(join(tmpdir(), "regain-crash-"))).path;
const env = { DIRECTORY_URL: trap.url, REGAIN_CONFIG: join(folder, "regain.config.json") };
await writeFile(env.REGAIN_CONFIG, JSON.stringify(readRecipe("Postgres", { timeoutSeconds: 3 })));

/** Kills the only instance while its commit is on the way to the company's database. */
async function crashAtCommit() {
  const customer = inventCustomer();
  const id = await members.add(customer);
  {
    await using bed = await site.openServices();
    await storeEnrolment(bed, bed.db, id, await hashAnswers(bed, customer.questions));
  }
  const doomed = await site.start(env);
  const walk = site.walk(customer, [doomed]);
  const { form } = await walk.to("reset");
  const values = await walk.rightValues(form);
  const submit = (changes) => walk.visitor.submit(form, { ...values, ...changes });

  const caught = trap.catchNext();
  const lost = expect(submit()).rejects.toThrow();
  const commit = await caught;
  await doomed.stop("SIGKILL");
  await lost;
  const restart = () => site.start({ ...env, PORT: new URL(doomed.url).port });
  return { customer: { ...customer, id }, commit, submit, restart };
}

async function countAftermath({ id, email }) {
  const rows = await site.db.$client`
    select from regain.audit_events where account_id = ${id} and event = 'recovery.reset' and outcome = 'ok'`;
  const notices = site.resend.accepted.filter(({ to, subject }) => to === email && /changed/i.test(subject));
  return { auditRows: rows.length, notices: notices.length };
}

test("killed before the write lands: the password is as it was, and the same code works", async () => {
  const { customer, commit, submit, restart } = await crashAtCommit();
  commit.drop();
  await using _instance = await restart();
  expect(await members.accepts(customer, customer.password)).toBe(true);
  expect(await countAftermath(customer)).toEqual({ auditRows: 0, notices: 0 });

  await expect.poll(async () => (await submit()).path).toBe("/recover/done");
  expect(await members.accepts(customer, newPassword)).toBe(true);
  await expect.poll(() => countAftermath(customer)).toEqual({ auditRows: 1, notices: 1 });
});

test("killed as the write lands: two new instances audit and announce it once, and the code is dead", async () => {
  const { customer, commit, submit, restart } = await crashAtCommit();
  await commit.deliver();
  expect(await countAftermath(customer)).toEqual({ auditRows: 0, notices: 0 });
  await Promise.all([restart(), site.start(env)]);
  await expect.poll(() => countAftermath(customer)).toEqual({ auditRows: 1, notices: 1 });

  const password = "saddle comet thimble prairie";
  expect((await submit({ password, confirmPassword: password })).path).toBe("/recover/done");
  expect(await members.accepts(customer, newPassword)).toBe(true);
  expect(await countAftermath(customer)).toEqual({ auditRows: 1, notices: 1 });
});
