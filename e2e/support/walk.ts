import { type Customer, identityOf, newPassword } from "../kit/customer";
import type { Demo } from "../kit/demo";
import type { Step } from "../kit/names";
import { paths, steps } from "../kit/paths";
import type { Form, Transport, Values } from "./forms";
import type { Reply } from "./reply";
import type { Visitor } from "./visitor";

/** The demo's inbox, or a provider's stand-in. */
export type CodeSource = Pick<Demo, "waitForCode">;

/** A customer's way through the steps, without a browser. */
export class Walk {
  readonly visitor: Visitor;
  private readonly customer: Customer;
  private readonly codes: CodeSource;

  constructor(visitor: Visitor, customer: Customer, codes: CodeSource) {
    this.visitor = visitor;
    this.customer = customer;
    this.codes = codes;
  }

  /** Goes on from the step that is due, and returns the page of `step`. `onPage` runs before each post. */
  async to(step: Step, transport?: Transport, onPage?: (page: Reply) => Promise<void>): Promise<Reply> {
    let page = await this.visitor.open(paths.identity);
    while (page.path !== paths[step]) {
      await onPage?.(page);
      const next = await this.visitor.submit(page.form, await this.rightValues(page.form), transport);
      if (positionOf(next) !== positionOf(page) + 1) {
        throw new Error(`${page.path} led to ${next.path}: ${next.error ?? `status ${next.status}`}`);
      }
      page = next;
    }
    return page;
  }

  /** The values that pass the form. For step 4, this waits for the customer's first code. */
  async rightValues({ names }: Form): Promise<Values> {
    const known: Values = {
      ...identityOf(this.customer),
      ...Object.fromEntries(this.customer.questions.map(({ answer }, at) => [`answers.${at}`, answer])),
      channel: "email",
      code: names.includes("code") ? await this.codes.waitForCode(this.customer) : "",
      password: newPassword,
      confirmPassword: newPassword,
    };
    return Object.fromEntries(names.map((name) => [name, known[name] ?? ""]));
  }

  async canSignIn(password: string): Promise<boolean> {
    const visitor = this.visitor.copy();
    const { form } = await visitor.open("/sign-in");
    const { path, error } = await visitor.submit(form, { username: this.customer.username, password });
    if (path !== "/account" && error !== "signIn.wrong") throw new Error(`Sign-in gave no verdict: ${error}`);
    return path === "/account";
  }
}

function positionOf({ path }: Reply): number {
  return steps.findIndex((step) => paths[step] === path);
}
