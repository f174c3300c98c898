import { readBody } from "@/lib/base/read-body";
import type { Report, ReportResult } from "@/lib/delivery/reports/report";
import type { Context } from "@/lib/flows/context";
import { contextOf } from "@/lib/web/context";

const statuses = { ok: 200, bad_signature: 401, not_configured: 404, too_large: 413, unavailable: 503 };

export function receiveReport(
  handle: (context: Context, report: Report) => Promise<ReportResult>,
): (request: Request) => Promise<Response> {
  return async (request) => {
    const { url, headers } = request;
    const context = contextOf(headers);
    try {
      const body = await readBody(request);
      return answer(body === undefined ? "too_large" : await handle(context, { url, headers, body }));
    } catch (fault) {
      context.log.error({ fault }, "request failed");
      return answer("unavailable");
    }
  };
}

function answer(result: keyof typeof statuses): Response {
  return Response.json({ result }, { status: statuses[result] });
}
