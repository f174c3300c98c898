import { notFound } from "next/navigation";
import { sitePath } from "@/lib/rules/base-path";
import { guardDemo } from "@/lib/web/dev";
import { composeSamples } from "../../messages";

export async function GET(_: Request, { params }: { params: Promise<{ kind: string }> }): Promise<Response> {
  const emails = await composeSamples(await guardDemo(), "email");
  const { kind } = await params;
  const html = emails.find((email) => email.kind === kind)?.html ?? notFound();
  // An email names no icon, so the browser would ask for a /favicon.ico that is not there.
  const page = html.replace("<head>", `<head><link rel="icon" href="${sitePath("/icon.svg")}">`);
  return new Response(page, { headers: { "content-type": "text/html; charset=utf-8" } });
}
