import { timingSafeEqual } from "node:crypto";
import { hashToken } from "@/lib/base/keys/token";
import type { BaseServices } from "@/lib/base/services";

export async function answerScrape({ env, metrics }: BaseServices, request: Request): Promise<Response> {
  if (!env.METRICS_TOKEN) return new Response("not found\n", { status: 404 });
  const [, given = ""] = /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
  // Comparing hashes keeps the token's length from showing in the timing.
  if (!timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(env.METRICS_TOKEN)))) {
    return new Response("needs METRICS_TOKEN as a bearer token\n", {
      status: 401,
      headers: { "www-authenticate": "Bearer" },
    });
  }
  return new Response(await metrics.render(), {
    headers: { "content-type": "text/plain; version=0.0.4; charset=utf-8" },
  });
}
