import { newPassword } from "@/e2e/kit/customer";
import type { Instance } from "@/e2e/support/instance";
import { dumpDatabase } from "@/lib/testing";
import { codeIn, type Deployment, metricsToken } from "./deployment";

export async function scrape({ url }: Instance): Promise<string> {
  const response = await fetch(`${url}/metrics`, { headers: { authorization: `Bearer ${metricsToken}` } });
  if (!response.ok) throw new Error(`/metrics answered ${response.status}`);
  return response.text();
}

/** Throws if a line is not JSON. An unfinished last line, as a killed process may leave, is skipped. */
export function logOf(instance: Instance): Record<string, unknown>[] {
  const lines = instance.output().split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

/** Which codes, answers, passwords and identity facts can be read from logs, metrics or the database. */
export async function findLeaks(deployment: Deployment, alsoTyped: string[] = []): Promise<string[]> {
  const { customers, instances, resend } = deployment;
  const codes = resend.accepted.flatMap(({ text }) => codeIn(text) ?? []);
  const secrets = new Set([
    // Postal codes and street numbers are left out: they are short enough to appear in a hash or a time by
    // chance.
    ...customers.flatMap(({ postalCode, streetNumber, questions, ...facts }) => [
      ...Object.values(facts).map(String),
      ...questions.map(({ answer }) => answer),
    ]),
    ...codes.flatMap((code) => [code, code.replace("-", "")]),
    ...[newPassword, ...alsoTyped],
  ]);
  const running = instances.filter(({ process }) => !process.killed);
  await using bed = await deployment.openServices();
  const places = {
    logs: JSON.stringify(instances.map(logOf)),
    metrics: (await Promise.all(running.map(scrape))).join(),
    database: await dumpDatabase(bed),
  };
  return Object.entries(places).flatMap(([place, text]) => {
    const folded = text.toLowerCase();
    const isThere = (spelling: string): boolean => folded.includes(spelling.toLowerCase());
    return [...secrets]
      .filter((secret) => spellingsOf(secret).some(isThere))
      .map((leak) => `${place}: ${leak}`);
  });
}

function spellingsOf(text: string): string[] {
  return [text, encodeURIComponent(text), Buffer.from(text).toString("hex")];
}
