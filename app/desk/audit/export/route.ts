import { Readable } from "node:stream";
import { redirect } from "next/navigation";
import { exportAudit } from "@/lib/flows/console/audit-search";
import { requireStaff } from "@/lib/web/desk";

export async function GET(request: Request): Promise<Response> {
  const context = await requireStaff("supervisor");
  const { search, searchParams } = new URL(request.url);
  const csv = await exportAudit(context, Object.fromEntries(searchParams));
  // The page says what is wrong with the search.
  if (!csv) redirect(`/desk/audit${search}`);
  return new Response(Readable.toWeb(Readable.from(csv, { objectMode: false })) as ReadableStream, {
    headers: {
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": 'attachment; filename="audit.csv"',
    },
  });
}

/** Next would run GET for a HEAD, and audit an export that nobody gets. */
export function HEAD(): Response {
  return new Response(null, { status: 405, headers: { allow: "GET" } });
}
