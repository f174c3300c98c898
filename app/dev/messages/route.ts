import { readInbox } from "@/lib/delivery/demo/inbox";
import { guardDemo } from "@/lib/web/dev";

export async function GET(request: Request): Promise<Response> {
  const context = await guardDemo();
  const captured = await readInbox(context, new URL(request.url).searchParams.get("to") ?? undefined);
  return Response.json(
    captured.map(({ to, channel, kind, subject, text, code = null, link = null }) => ({
      to,
      channel,
      kind,
      subject,
      text,
      code,
      link,
    })),
  );
}
