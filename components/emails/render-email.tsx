import { renderToStaticMarkup } from "react-dom/server";
import type { EmailProps } from "@/lib/rules/message";
import { Email } from "./email";

export function renderEmail(props: EmailProps): string {
  return `<!doctype html>${renderToStaticMarkup(<Email {...props} />)}`;
}
