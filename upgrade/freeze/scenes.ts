// Each scene has the release do one thing, and answers with what a test needs to carry that thing on.
import { SignJWT } from "jose";
import { newPassword } from "@/e2e/kit/customer";
import { Demo } from "@/e2e/kit/demo";
import type { Site } from "../support/build";
import { startCompanyDirectory } from "../support/company-directory";
import { toImportRow } from "../support/csv";
import type { Fixture } from "../support/fixture";
import { Person } from "../support/person";
import { waitFor } from "../support/wait";
import { sample } from "./customers";
import { importCustomers, importRows, requireOutcome, type Stage } from "./stage";

/** Only the demo writes its inbox and its simulated failures. */
export async function visitDemo({ build, setup }: Stage): Promise<Fixture["demo"]> {
  const { DATABASE_URL = "", REGAIN_SECRET = "" } = setup.env;
  await using site = await build.serve("demo", { ...setup, env: { DATABASE_URL, REGAIN_SECRET } });
  const demo = new Demo(site.url);
  const customer = await demo.saveCustomer(sample("demo"));
  await demo.failDelivery(customer, "sms");
  await new Person(site, demo, customer).to("reset");
  return { customer, capturedCode: await demo.waitForCode(customer), failingChannel: "sms" };
}

export async function dieDuringWrite(stage: Stage): Promise<Fixture["pendingWrite"]> {
  const [id, customer] = ["sample-outside-1", sample("outside")];
  await using directory = await startCompanyDirectory({ id, customer }, { hasStored: false });
  const config = { ...stage.setup.config, directory: { type: "http" } };
  const setup = { config, env: { ...stage.setup.env, ...directory.env } };
  const answers = Object.entries(toImportRow(customer)).filter(([name]) => /^(question|answer)/.test(name));
  await importRows({ ...stage, setup }, [{ id, ...Object.fromEntries(answers) }]);

  await using site = await stage.build.serve("start", setup);
  const person = new Person(site, stage.providers, customer);
  await person.to("reset");
  const code = await stage.providers.waitForCode(customer);
  const unanswered = person.reset(code).catch(() => {});
  await waitFor("the write", directory.hasStored);
  await site.stop("SIGKILL");
  await unanswered;
  return { id, customer, config, cookies: person.cookies };
}

export async function reachStep4(
  stage: Stage,
  site: Site,
  key: "old" | "new",
  channel: "email" | "sms",
): Promise<Fixture["atStep4"][number]> {
  const person = await arrive(stage, site, `step4-${key}`);
  await person.to("send");
  await requireOutcome(person.fillIn("/recover/send", { channel }), "/recover/reset");
  const code = await stage.providers.waitForCode(person.details);
  return { key, customer: person.details, cookies: person.cookies, code };
}

export async function signIn(stage: Stage, site: Site): Promise<Fixture["signedIn"]> {
  const person = await arrive(stage, site, "signed-in");
  await requireOutcome(person.signIn(), "/account");
  return { customer: person.details, cookies: person.cookies };
}

export async function issuePass(stage: Stage): Promise<Fixture["pass"]> {
  const customer = sample("pass");
  await importCustomers(stage, customer);
  const { pass } = JSON.parse(await stage.build.run(["pass", customer.username, "--json"], stage.setup));
  return { customer, pass };
}

export async function runOutOfTries(stage: Stage, site: Site): Promise<Fixture["paused"]> {
  const [first, second] = [await arrive(stage, site, "paused-1"), await arrive(stage, site, "paused-2")];
  await waitFor(
    "a pause",
    async () => (await first.identify({ lastName: "Wrong" })).error === "limit.reached",
  );
  await second.to("questions");
  await waitFor("a pause", async () => (await second.answer(["wrong", "too"])).error === "limit.reached");
  await waitFor("the warning", () => stage.providers.emailsTo(second.details)[0]);
  return { atStep1: first.details, atStep2: second.details };
}

export async function changePassword(stage: Stage, site: Site): Promise<Fixture["history"]> {
  const person = await arrive(stage, site, "history");
  const password = "meadow kettle 41 compass";
  await requireOutcome(person.signIn(), "/account");
  await requireOutcome(person.changePassword(password), "/account");
  return { customer: { ...person.details, password }, earlierPassword: person.details.password };
}

export async function followLink(stage: Stage, site: Site): Promise<Fixture["links"]> {
  const [id, customer] = ["sample-link-1", sample("link", { questions: [] })];
  await importRows(stage, [{ id, ...toImportRow(customer) }]);
  async function makeLink(jti: string): Promise<string> {
    const jwt = new SignJWT({ sub: id, aud: "regain-enrol", jti }).setProtectedHeader({ alg: "HS256" });
    const secret = new TextEncoder().encode(stage.setup.env.ENROL_LINK_SECRET);
    return `/enrol?token=${await jwt.setIssuedAt().setExpirationTime("10m").sign(secret)}`;
  }
  const [used, unused] = [await makeLink("used"), await makeLink("unused")];
  const person = new Person(site, stage.providers, customer);
  await requireOutcome(person.visitor.open(used), "/account/questions");
  return { used, unused, cookies: person.cookies };
}

/** The providers stay down, so this is the last scene. */
export async function queueMessages(stage: Stage, site: Site): Promise<Fixture["queued"]> {
  const [waiting, finished] = [await arrive(stage, site, "queued-1"), await arrive(stage, site, "queued-2")];
  await finished.to("reset");
  const code = await stage.providers.waitForCode(finished.details);
  stage.providers.goDown();
  await requireOutcome(finished.reset(code), "/recover/done");
  await waiting.to("reset");
  return {
    code: { customer: waiting.details, cookies: waiting.cookies },
    noticeAndEvent: { ...finished.details, password: newPassword },
  };
}

async function arrive(stage: Stage, site: Site, name: string): Promise<Person> {
  const customer = sample(name);
  await importCustomers(stage, customer);
  return new Person(site, stage.providers, customer);
}
