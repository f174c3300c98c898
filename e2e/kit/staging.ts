import { readFileSync } from "node:fs";
import { type APIRequestContext, request } from "@playwright/test";
import { type Customer, inventCustomer, inventCustomFields, type WithCustomFields } from "./customer";
import { type CapturedMessage, Demo } from "./demo";
import { enrol } from "./enrol";
import { type Mail, type Mailbox, recogniseMail } from "./mail";
import { noAnswer } from "./no-answer";
import { paths } from "./paths";
import type { Wording } from "./wording";

/** Any details that differ from those proposed, and a link if the kit is to set the questions. */
export type AddedCustomer = WithCustomFields<Partial<Customer>> & { enrolmentLink?: string };

export type StagingOptions = {
  /** The file that holds what `regain wording` printed, with staging's config. */
  wording: string;
  mailbox: Mailbox;
  /** Puts the proposed customer in staging's directory, or picks one that is there. */
  addCustomer(proposed: Customer & Record<string, unknown>): Promise<AddedCustomer | undefined>;
};

const controls: Record<string, string> = {
  "/dev/expire": "expire()",
  "/dev/delivery-failures": "failDelivery()",
  "/dev/pauses": "pause()",
  "/dev/passes": "issuePass()",
};

/** Stands in for the demo's controls on a site that runs `regain start`, and so has none. */
export class Staging extends Demo {
  /** A mailbox may be a shared server, on which every look is a search. */
  protected override readonly pollMs = 250;
  private readonly options: StagingOptions;
  private readonly byLanguage: Record<string, Wording>;
  /** By address: how much mail was there before the test, and whether enrolling has caused a notice. */
  private readonly setUps = new Map<string, { mails: number; isEnrolled: boolean }>();

  constructor(url: string, options: StagingOptions) {
    super(url);
    this.options = options;
    this.byLanguage = readWording(options.wording);
  }

  override async saveCustomer(details?: WithCustomFields<Partial<Customer>>): Promise<Customer> {
    // Unlike fetch, Playwright's client follows the suite's httpCredentials, proxy and ignoreHTTPSErrors.
    const client = await request.newContext();
    try {
      await this.requireSite(client);
      const customKinds = Object.values(this.byLanguage)[0]?.customKinds;
      const proposed = inventCustomer({ ...inventCustomFields(customKinds), ...details });
      const { enrolmentLink, ...changes } = (await this.options.addCustomer(proposed)) ?? {};
      const customer = { ...proposed, ...changes };
      const isEnrolled = Boolean(enrolmentLink) && customer.questions.length > 0;
      const mails = customer.email ? (await this.options.mailbox.mailTo(customer.email)).length : 0;
      this.setUps.set(customer.email, { mails, isEnrolled });
      if (isEnrolled) await enrol(client, enrolmentLink ?? "", customer);
      return customer;
    } finally {
      await client.dispose();
    }
  }

  override async wording(language: string): Promise<Wording> {
    const wording = this.byLanguage[language];
    if (wording) return wording;
    throw new Error(`${this.options.wording} lacks the language "${language}". Run "regain wording" again.`);
  }

  /** As on a demo, these are only the messages that the test itself has caused. */
  override async messagesTo(address: string): Promise<CapturedMessage[]> {
    const messages = (await this.newMailTo(address)).flatMap((mail) => this.recognise(address, mail) ?? []);
    if (!this.setUps.get(address)?.isEnrolled) return messages;
    const notice = messages.find(({ kind }) => kind === "questions-changed");
    return messages.filter((message) => message !== notice);
  }

  protected override async explainMissing(address: string): Promise<string> {
    const unknown = (await this.newMailTo(address)).filter((mail) => !this.recognise(address, mail));
    if (unknown.length === 0) return "";
    const subjects = unknown.map(({ subject }) => `"${subject}"`).join(", ");
    return `. Mail came with subjects that ${this.options.wording} does not have: ${subjects}`;
  }

  protected override async call(path: string): Promise<Response> {
    throw lacking(controls[path] ?? path);
  }

  private async newMailTo(address: string): Promise<Mail[]> {
    if (!address.includes("@")) throw lacking("Reading a text message");
    return (await this.options.mailbox.mailTo(address)).slice(this.setUps.get(address)?.mails);
  }

  private recognise(address: string, mail: Mail): CapturedMessage | undefined {
    return recogniseMail(address, mail, Object.values(this.byLanguage));
  }

  private async requireSite(client: APIRequestContext): Promise<void> {
    await client
      .get(`${this.url.replace(/\/$/, "")}${paths.identity}`, { failOnStatusCode: true })
      .catch((fault: Error) => {
        const [cause] = fault.message.replace(/^[\w.]+: /, "").split("\n");
        throw noAnswer("Staging", this.url, `Check REGAIN_URL or baseURL (${cause}).`);
      });
  }
}

function readWording(file: string): Record<string, Wording> {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch (cause) {
    // The shell leaves an empty file behind if the command fails.
    throw new Error(
      `The wording file is missing or is not JSON. Write it with: npx regain wording > ${file}`,
      { cause },
    );
  }
}

function lacking(control: string): Error {
  return new Error(
    `${control} needs a demo, and this is staging. Leave the flow out with: test.skip(({ staging }) => !!staging)`,
  );
}
