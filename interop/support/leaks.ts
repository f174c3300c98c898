import { connect } from "@/db/client";
import { newPassword } from "@/e2e/kit/customer";
import type { Instance } from "@/e2e/support/instance";
import { dumpDatabase } from "@/lib/testing";
import { codeIn, type Deployment, metricsToken } from "./deployment";

export async function scrape({ url }: Instance): Promise<string> {
  const headers = { authorization: `Bearer ${metricsToken}` };
  const response = await fetch(`${url}/metrics`, { headers, signal: AbortSignal.timeout(60_000) });
  if (!response.ok) throw new Error(`/metrics answered ${response.status}`);
  return response.text();
}

/** Throws if a line is not JSON. An unfinished last line, as a killed process may leave, is skipped. */
export function logOf(instance: Instance): Record<string, unknown>[] {
  const lines = instance.output().split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line));
}

/** Its last words may not be JSON. */
export function hasCrashed({ process: { killed, exitCode, signalCode } }: Instance): boolean {
  return !killed && (exitCode ?? signalCode) !== null;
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
  secrets.delete("");
  const running = instances.filter((instance) => !instance.process.killed && !hasCrashed(instance));
  const db = connect(deployment.postgres.url, { noDeadline: true });
  await using _client = db.$client;
  const places = {
    logs: JSON.stringify(
      instances.map((instance) => (hasCrashed(instance) ? instance.output() : logOf(instance))),
    ),
    metrics: (await Promise.all(running.map(scrape))).join(),
    database: await dumpDatabase({ db }),
  };
  const findIn = prepareSearch([...secrets]);
  return Object.entries(places).flatMap(([place, text]) => findIn(text).map((leak) => `${place}: ${leak}`));
}

/** Reads a text once, however many secrets there are. */
function prepareSearch(secrets: string[]): (text: string) => string[] {
  const wanted = secrets.flatMap((secret) => spellingsOf(secret).map((spelling) => ({ secret, spelling })));
  const shortest = wanted.reduce((least, { spelling }) => Math.min(least, spelling.length), Infinity);
  const byStart = Map.groupBy(wanted, ({ spelling }) => spelling.slice(0, shortest));
  return (text) => {
    const found = new Set<string>();
    for (let at = 0; at < text.length; at++) {
      const candidates = byStart.get(text.slice(at, at + shortest));
      if (!candidates) continue;
      for (const { secret, spelling } of candidates) if (text.startsWith(spelling, at)) found.add(secret);
    }
    return [...found];
  };
}

/** No other mix of cases: megabytes of base64 would hold a short secret in one of those by chance. */
function spellingsOf(secret: string): string[] {
  const encoded = [secret, secret.toLowerCase(), secret.toUpperCase()].flatMap((text) => {
    const hex = Buffer.from(text).toString("hex");
    return [text, encodeURIComponent(text), hex, hex.toUpperCase()];
  });
  return [...new Set(encoded)];
}
