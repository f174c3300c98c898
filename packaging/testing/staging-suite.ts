/** The company's own user table. */
export const membersTable = `create table members (
  id serial primary key, login text, email text, last_name text, born date, account_number text, password_hash text
)`;

export const stagingConfig = {
  brand: { name: "Müller & Söhne" },
  wording: { en: { "fields.lastName.label": "Surname", "email.code.subject": "Your way back in" } },
  directory: {
    type: "sql",
    customers:
      "select id, login as username, email, last_name, born as date_of_birth, account_number, password_hash from members",
    setPassword: "update members set password_hash = :hash where id = :id",
    hash: { format: "argon2id" },
  },
};

/** As docs/testing.md has it. `mailbox` is the source of an expression. */
export function stagingModule(mailbox: string): string {
  return `
import postgres from "postgres";
import { mailpit, smtpCatcher } from "regain/playwright";
import { enrolmentLink } from "regain/site";

const regain = { appUrl: process.env.REGAIN_URL, secret: process.env.ENROL_LINK_SECRET };

export const staging = {
  wording: "wording.json",
  mailbox: ${mailbox},
  async addCustomer({ username, email, lastName, dateOfBirth, accountNumber }) {
    const sql = postgres(process.env.DIRECTORY_URL);
    const [{ id }] = await sql\`
      insert into members (login, email, last_name, born, account_number, password_hash)
      values (\${username}, \${email}, \${lastName}, \${dateOfBirth}, \${accountNumber}, '!') returning id\`;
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
  expect(() => new Staging(demo.url, { ...staging, wording: "none.json" })).toThrow("regain wording > none.json");
});

test.describe("in Japanese", () => {
  test.use({ locale: "ja" });
  test("a reset is announced", async ({ recovery, demo, customer }) => {
    await recovery.startAt("done");
    expect((await demo.waitForMessage(customer.email, "password-changed")).code).toBeNull();
  });
});`;
