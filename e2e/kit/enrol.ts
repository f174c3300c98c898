import type { APIRequestContext } from "@playwright/test";
import type { Customer } from "./customer";

const entities: Record<string, string> = { quot: '"', "#x27": "'", lt: "<", gt: ">", amp: "&" };

/** Sets the customer's questions through an enrolment link, as a browser without JavaScript would. */
export async function enrol(client: APIRequestContext, link: string, { questions }: Customer): Promise<void> {
  const page = await client.get(link);
  if (!page.url().endsWith("/account/questions")) {
    throw new Error("Staging refused the enrolment link. Check its ENROL_LINK_SECRET and the customer's id.");
  }
  const form = /<main.*?(<form.*?<\/form>)/s.exec(await page.text())?.[1] ?? "";
  const multipart = hiddenInputsOf(form);
  for (const [position, { question, answer }] of questions.entries()) {
    multipart[`questions.${position}`] = question;
    multipart[`answers.${position}`] = answer;
  }
  const reply = await client.post(page.url(), { multipart, headers: { origin: new URL(page.url()).origin } });
  if (reply.url().endsWith("/enrol/done")) return;
  const reason = /data-error="([^"]+)"/.exec(await reply.text())?.[1] ?? reply.status();
  throw new Error(
    `Staging refused the customer's questions with "${reason}". It needs questions.count of them, from its catalogue.`,
  );
}

function hiddenInputsOf(form: string): Record<string, string> {
  const attribute = (tag: string, name: string): string =>
    (new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "").replace(
      /&([#\w]+);/g,
      (entity, name) => entities[name] ?? entity,
    );
  const tags = form.match(/<input[^>]* type="hidden"[^>]*>/g) ?? [];
  return Object.fromEntries(tags.map((tag) => [attribute(tag, "name"), attribute(tag, "value")]));
}
