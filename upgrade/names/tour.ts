import { type Customer, newPassword } from "@/e2e/kit/customer";
import { Demo } from "@/e2e/kit/demo";
import type { Reply } from "@/e2e/support/reply";
import type { Site } from "../support/build";
import { Person } from "../support/person";
import { waitFor } from "../support/wait";
import { fieldsOf } from "./json-fields";
import { findAll, type Note } from "./note";

/** Takes a customer through every form and test control, and leaves them paused, with a pass and a past. */
export async function takeTour(note: Note, site: Site, customer: Customer): Promise<void> {
  const { username } = customer;
  const demo = new Demo(site.url);
  const person = new Person(site, demo, customer);

  /** Notes the page's inputs, and the reason that it shows. */
  async function look(coming: Promise<Reply>): Promise<void> {
    const { target, body, error } = await coming;
    const tags = findAll(body, /(<(?:input|select|textarea)\b[^>]*>)/g);
    for (const tag of tags.filter((one) => !one.includes('type="hidden"'))) {
      const choice = tag.includes('type="radio"') ? `=${findAll(tag, / value="([^"]*)"/g)}` : "";
      note(
        "input names",
        findAll(tag, / name="([^"]+)"/g).map((name) => name + choice),
        target,
      );
    }
    if (error) note("refusals", [error], target);
    note("cookies", person.visitor.cookies.keys());
  }

  /** Notes the fields of the answer, and those of a request that was accepted. */
  async function call(target: string, json?: object): Promise<Record<string, unknown>> {
    const post = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(json),
    };
    const { status, body } = await person.visitor.send(target, json && post);
    const route = `${json ? "POST" : "GET"} ${target.split("?")[0]}`;
    const answer = JSON.parse(body);
    // These two are maps of texts. The message keys have a list of their own.
    const fields = fieldsOf(answer).filter((field) => !/^(messages|questions)\./.test(field));
    note("JSON fields", fields, `${route} answers ${status}`);
    if (status === 200) note("JSON fields", fieldsOf(json), `${route} takes`);
    return answer;
  }

  await call("/dev/customers", { ...customer, language: "en", disabled: false });
  await call("/dev/customers", {});
  const offered = Object.keys((await call("/dev/wording?language=en")).questions ?? {});

  await look(person.signIn("a wrong password"));
  await look(person.signIn());
  await look(person.fillIn("/account/questions", {}));
  const pairs = customer.questions.flatMap(({ answer }, at) => [
    [`questions.${at}`, offered[at]],
    [`answers.${at}`, answer],
  ]);
  await person.fillIn("/account/questions", {
    ...Object.fromEntries(pairs),
    currentPassword: customer.password,
  });
  await look(person.changePassword("short"));
  await person.changePassword("meadow kettle 41 compass");

  await look(person.identify({ lastName: "Wrong" }));
  await look(person.identify());
  await look(person.fillIn("/recover/questions?use=pass", { pass: "0000-0000" }));
  await look(person.answer());
  await look(person.fillIn("/recover/send", { channel: "email" }));
  const code = await demo.waitForCode(customer);
  await call("/recover/time");
  await call("/recover/time", {});
  await look(person.reset("0000-0000"));
  await look(person.reset(code, newPassword));
  await demo.waitForMessage(customer.phone, "password-changed", 2);

  person.visitor.cookies.clear();
  await person.to("send");
  await call("/dev/delivery-failures", { username, channel: "sms", failing: true });
  await person.fillIn("/recover/send", { channel: "sms" });
  await waitFor("the code to fail", async () => (await call("/recover/delivery")).trouble);
  for (const what of ["resendWait", "code", "recovery"]) {
    if ((await call("/dev/expire", { username, what, inSeconds: 0 })).expired)
      note("JSON fields", [`what=${what}`], "POST /dev/expire takes");
  }
  await look(person.visitor.open("/recover/reset"));

  await person.identify();
  await look(person.answer(["wrong", "too"]));
  await look(person.answer());
  await call("/dev/passes", { username });

  await demo.waitForMessage(customer.email, "answers-failed");
  await call(`/dev/messages?to=${encodeURIComponent(customer.email)}`);
  note(
    "message kinds",
    (await demo.messagesTo(customer.email)).map(({ kind }) => kind),
  );
}
