import { notFound } from "next/navigation";
import { Email } from "@/components/emails/email";
import { compose } from "@/lib/delivery/compose";
import { guardDemo } from "@/lib/web/dev";
import { sampleContents } from "../../messages";

export async function GET(_: Request, { params }: { params: Promise<{ kind: string }> }): Promise<Response> {
  const context = await guardDemo();
  const { kind } = await params;
  const content = Object.values(sampleContents).find((sample) => sample.kind === kind) ?? notFound();
  // Next refuses a static import of this module in a route.
  const { renderToStaticMarkup } = await import("react-dom/server");
  const { html } = compose(context, (props) => renderToStaticMarkup(<Email {...props} />), {
    channel: "email",
    to: "",
    language: context.language,
    content,
  });
  return new Response(`<!doctype html>${html}`, { headers: { "content-type": "text/html; charset=utf-8" } });
}
