import { hash } from "node:crypto";
import type { BaseServices } from "@/lib/base/services";
import type { Reason } from "@/lib/rules/outcome";

/** Asks Have I Been Pwned's range API, which learns only five digits of the password's SHA-1. */
export async function checkBreaches(base: BaseServices, password: string): Promise<Reason | undefined> {
  const { check, whenDown } = base.config.password.breached;
  if (!check) return undefined;
  const digest = hash("sha1", password).toUpperCase();
  try {
    const counts = await fetchRange(base, digest.slice(0, 5));
    // The reply is padded with made-up hashes, whose count is 0.
    return counts.get(digest.slice(5)) ? "password.breached" : undefined;
  } catch (fault) {
    base.log.warn({ fault, whenDown }, "breached-password check failed");
    return whenDown === "refuse" ? "password.unchecked" : undefined;
  }
}

async function fetchRange({ env, config }: BaseServices, prefix: string): Promise<Map<string, number>> {
  const response = await fetch(`${env.HIBP_BASE_URL.replace(/\/$/, "")}/range/${prefix}`, {
    headers: { "add-padding": "true", "user-agent": "Regain" },
    cache: "no-store",
    signal: AbortSignal.timeout(Math.ceil(config.password.breached.timeoutSeconds * 1000)),
  });
  const lines = [...(await response.text()).matchAll(/^([0-9A-F]{35}):(\d+)\r?$/gm)];
  // A padded reply is never empty, so one without hashes came from something else, such as a proxy.
  if (!response.ok || lines.length === 0)
    throw Object.assign(new Error("No range"), { code: response.status });
  return new Map(lines.map(([, suffix = "", count]) => [suffix, Number(count)]));
}
