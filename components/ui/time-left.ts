import type { TimeLeft } from "@/lib/rules/lifetime";

export async function fetchTimeLeft(method: "GET" | "POST"): Promise<TimeLeft | undefined> {
  const response = await fetch("time", { method }).catch(() => undefined);
  return response?.ok ? response.json() : undefined;
}
