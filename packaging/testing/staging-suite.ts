/** The company's own user table. */
export const membersTable = `create table members (
  id serial primary key, login text, email text, last_name text, born date, account_number text,
  policy_number text, password_hash text
)`;

export const stagingConfig = {
  brand: { name: "Müller & Söhne" },
  wording: { en: { "fields.lastName.label": "Surname", "email.code.subject": "Your way back in" } },
  identity: {
    fields: ["username", "lastName", "dateOfBirth", "accountNumber", "policyNumber"],
    custom: { policyNumber: { kind: "number", label: "Policy number" } },
  },
  directory: {
    type: "sql",
    customers: `select id, login as username, email, last_name, born as date_of_birth, account_number,
      policy_number, password_hash from members`,
    setPassword: "update members set password_hash = :hash where id = :id",
    hash: { format: "argon2id" },
  },
};

/** As docs/testing.md has it, with a field of the company's own. `mailbox` is the source of an expression. */
export function stagingModule(mailbox: string): string {
  return `
import postgres from "postgres";
import { mailpit, smtpCatcher } from "regain/playwright";
import { enrolmentLink } from "regain/site";

const regain = { appUrl: process.env.REGAIN_URL, secret: process.env.ENROL_LINK_SECRET };

export const staging = {
  wording: "wording.json",
  mailbox: ${mailbox},
  async addCustomer({ username, email, lastName, dateOfBirth, accountNumber, policyNumber }) {
    const sql = postgres(process.env.DIRECTORY_URL);
    const [{ id }] = await sql\`
      insert into members (login, email, last_name, born, account_number, policy_number, password_hash)
      values (\${username}, \${email}, \${lastName}, \${dateOfBirth}, \${accountNumber}, \${policyNumber}, '!')
      returning id\`;
    await sql.end();
    return { enrolmentLink: enrolmentLink(regain, id) };
  },
};

export default () => staging.mailbox.listen?.();`;
}

export const stagingFlows = `
import { expect, Staging, test } from "regain/playwright";

test("what staging lacks is named", async ({ recovery, demo, customer, staging }) => {
  await expect(recovery.expire("code")).rejects.toThrow("expire() needs a demo");
  await expect(recovery.pause()).rejects.toThrow("pause() needs a demo");
  await expect(recovery.failDelivery("email")).rejects.toThrow("failDelivery() needs a demo");
  await expect(demo.issuePass(customer)).rejects.toThrow("issuePass() needs a demo");
  await expect(recovery.waitForCode("sms")).rejects.toThrow("text message needs a demo");
  await expect(demo.saveCustomer({ questions: [customer.questions[0]] })).rejects.toThrow("questions.missing");
  for (const wording of ["none.json", "/dev/null"])
    expect(() => new Staging(demo.url, { ...staging, wording })).toThrow("regain wording > " + wording);
});

test("a customer who never enrolled is named as such", async ({ recovery, demo, customer }) => {
  await recovery.identity.open();
  await recovery.identity.submit(await demo.saveCustomer({ questions: [] }));
  await expect(recovery.questions.submit(customer)).rejects.toThrow("This account has no security questions");
});

test("a wrong path is one line, and a subject that the kit does not know is quoted", async ({ demo, staging }) => {
  await expect(new Staging(demo.url + "/wrong", staging).saveCustomer()).rejects.toThrow(/does not answer.*404/);
  const mailbox = { mailTo: async () => [{ subject: "[TEST] Your way back in", text: "" }] };
  const waiting = new Staging(demo.url, { ...staging, mailbox }).waitForMessage("a@example.com", "code");
  await expect(waiting).rejects.toThrow('does not have: "[TEST] Your way back in"');
});

test("mail from before the test and from its set-up is left out", async ({ recovery, demo, customer, staging }) => {
  await recovery.startAt("reset");
  await expect.poll(async () => (await staging.mailbox.mailTo(customer.email)).length).toBe(2);
  expect((await demo.messagesTo(customer.email)).map(({ kind }) => kind)).toEqual(["code"]);
  const later = new Staging(demo.url, { ...staging, addCustomer: async () => customer });
  await later.saveCustomer();
  expect(await later.messagesTo(customer.email)).toEqual([]);
});

test.describe("in Japanese", () => {
  test.use({ locale: "ja" });
  test("a reset is announced", async ({ recovery, demo, customer }) => {
    await recovery.startAt("done");
    expect((await demo.waitForMessage(customer.email, "password-changed")).code).toBeNull();
  });
});`;
