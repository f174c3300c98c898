import { type Customer, newPassword } from "@/e2e/kit/customer";
import type { Values } from "@/e2e/support/forms";
import type { Reply } from "@/e2e/support/reply";
import { Visitor } from "@/e2e/support/visitor";
import { type CodeSource, Walk } from "@/e2e/support/walk";
import type { Cookies } from "./fixture";

/** A customer at a browser, whose cookies can be carried from one build to another. */
export class Person extends Walk {
  readonly details: Customer;

  constructor(site: { url: string }, codes: CodeSource, customer: Customer, cookies: Cookies = {}) {
    super(new Visitor({ origins: [site.url] }), customer, codes);
    this.details = customer;
    for (const [name, value] of Object.entries(cookies)) this.visitor.cookies.set(name, value);
  }

  get cookies(): Cookies {
    return Object.fromEntries(this.visitor.cookies);
  }

  /** Opens a page and submits its main form. Throws if the page is not the one that is due. */
  async fillIn(path: string, values: Values): Promise<Reply> {
    const page = await this.visitor.open(path);
    if (page.path !== path.split("?")[0])
      throw new Error(`${path} led to ${page.path}: ${page.error ?? page.status}`);
    return this.visitor.submit(page.form, values);
  }

  /** Step 1, with the right details but for `changes`. */
  async identify(changes: Values = {}): Promise<Reply> {
    const { form } = await this.visitor.open("/recover");
    return this.visitor.submit(form, { ...(await this.rightValues(form)), ...changes });
  }

  answer(answers: string[] = this.details.questions.map(({ answer }) => answer)): Promise<Reply> {
    const values = Object.fromEntries(answers.map((answer, position) => [`answers.${position}`, answer]));
    return this.fillIn("/recover/questions", values);
  }

  reset(code: string, password: string = newPassword): Promise<Reply> {
    return this.fillIn("/recover/reset", { code, password, confirmPassword: password });
  }

  signIn(password: string = this.details.password): Promise<Reply> {
    return this.fillIn("/sign-in", { username: this.details.username, password });
  }

  changePassword(password: string): Promise<Reply> {
    const values = { currentPassword: this.details.password, password, confirmPassword: password };
    return this.fillIn("/account/password", values);
  }
}

/** The reason of a refusal, or else the page that was reached. */
export function outcomeOf({ error, path }: Reply): string {
  return error ?? path;
}
