import { readFileSync } from "node:fs";
import { type APIRequestContext, request } from "@playwright/test";
import { type Customer, inventCustomer, inventCustomFields, type WithCustomFields } from "./customer";
import { type CapturedMessage, Demo } from "./demo";
import { enrol } from "./enrol";
import { type Mailbox, recogniseMail } from "./mail";
import { noAnswer } from "./no-answer";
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
      if (enrolmentLink && customer.questions.length > 0) await enrol(client, enrolmentLink, customer);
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

  override async messagesTo(address: string): Promise<CapturedMessage[]> {
    if (!address.includes("@")) throw lacking("Reading a text message");
    const mails = await this.options.mailbox.mailTo(address);
    return mails.flatMap((mail) => recogniseMail(address, mail, Object.values(this.byLanguage)) ?? []);
  }

  protected override async call(path: string): Promise<Response> {
    throw lacking(controls[path] ?? path);
  }

  private async requireSite(client: APIRequestContext): Promise<void> {
    await client.get(`${this.url.replace(/\/$/, "")}/healthz`).catch((fault: Error) => {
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
