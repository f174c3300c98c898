import { type Form, readForms, type Transport, type Values } from "@/e2e/support/forms";
import type { Reply } from "@/e2e/support/reply";
import type { Visitor } from "@/e2e/support/visitor";
import { Setback } from "./crowd";

/** The refusals that tell a customer to try again. */
export const passingReasons = [
  "service.unavailable",
  "service.busy",
  "password.pending",
  "password.notStored",
];

const lostConnection = ["ECONNREFUSED", "ECONNRESET", "EPIPE"];

/** A customer's tab. It throws a `Setback` for a lost connection, and for each of the reasons it is given. */
export class Browser {
  private readonly visitor: Visitor;
  private readonly reasons: string[];
  /** Undefined after a setback, or after a refusal that JavaScript would have drawn. */
  private shown: Reply | undefined;

  constructor(visitor: Visitor, reasons: string[]) {
    this.visitor = visitor;
    this.reasons = reasons;
  }

  /** The page that is showing, or else the one that `path` leads to. */
  async pageOr(path: string): Promise<Reply> {
    return this.shown ?? this.open(path);
  }

  open(path: string): Promise<Reply> {
    return this.show(this.visitor.open(path));
  }

  submit(form: Form, values: Values, transport: Transport): Promise<Reply> {
    return this.show(this.visitor.submit(form, values, transport));
  }

  private async show(request: Promise<Reply>): Promise<Reply> {
    this.shown = undefined;
    const reply = await request.catch((fault) => {
      throw lostConnection.includes(fault.code) ? new Setback("connection lost") : fault;
    });
    // Next's script turns this header into an error, which the form shows as an outdated page.
    const reason = reply.headers["x-nextjs-action-not-found"] ? "form.outdated" : reply.error;
    if (reason && this.reasons.includes(reason)) throw new Setback(reason);
    if (reply.status >= 400 && reason !== "limit.reached") throw new Error(summarise(reply));
    if (reply.headers["content-type"]?.startsWith("text/html")) this.shown = reply;
    return reply;
  }
}

/** The form of the button with this `data-action`. */
export function findButton({ target, body }: Reply, action: string): Form | undefined {
  const markup = body.match(/<form\b.*?<\/form>/gs)?.find((form) => form.includes(`data-action="${action}"`));
  return readForms(target, markup ?? "")[0];
}

export function summarise({ path, status, error }: Reply): string {
  return `${path} (status ${status}, ${error ?? "no error"})`;
}
