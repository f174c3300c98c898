import { readBrandFile } from "@/lib/web/brand-files";
import { currentContext } from "@/lib/web/context";

export async function GET(
  _: Request,
  { params }: { params: Promise<{ file: string[] }> },
): Promise<Response> {
  const { config, mode } = await currentContext();
  const file = await readBrandFile(config.brand, (await params).file.join("/"));
  if (!file) return new Response(null, { status: 404 });
  const caching = mode === "demo" ? "no-store" : "max-age=600";
  return new Response(file.content, { headers: { "content-type": file.type, "cache-control": caching } });
}
