import { getCACertificates, setDefaultCACertificates } from "node:tls";
import { eq } from "drizzle-orm";
import { expect, vi } from "vitest";
import { messages } from "@/db/schema";
import { openTestBed, type TestBed, type TestBedOptions, visitorAt } from "@/lib/testing";

type StandIn = { env: Record<string, string>; certificate?: string };
type Delivery = NonNullable<TestBedOptions["config"]>["delivery"];

/** Production services that send through these stand-ins and trust their certificates. */
export async function openBedFor(
  standIns: StandIn[],
  delivery?: Delivery,
  databaseUrl?: string,
): Promise<TestBed> {
  const certificates = standIns.flatMap(({ certificate }) => certificate ?? []);
  if (certificates.length > 0) setDefaultCACertificates([...getCACertificates(), ...certificates]);
  const env = Object.assign({ LOG_LEVEL: "silent" }, ...standIns.map((standIn) => standIn.env));
  return openTestBed({ mode: "production", env, config: { delivery }, databaseUrl });
}

export function readMessages(bed: TestBed): Promise<(typeof messages.$inferSelect)[]> {
  return bed.db.select().from(messages).orderBy(messages.queuedAt, messages.kind);
}

/** Runs the worker until nothing is queued. */
export async function drain(bed: TestBed): ReturnType<typeof readMessages> {
  bed.outbox.startWorker();
  await expect.poll(async () => Number(await bed.db.$count(messages, eq(messages.status, "queued")))).toBe(0);
  return readMessages(bed);
}

/** Walks a fresh customer to step 4, and returns the code that was queued. */
export async function queueCode(bed: TestBed, channel = "email"): Promise<string> {
  const visitor = await visitorAt(bed, "send");
  await visitor.send(channel);
  return visitor.code();
}

/** Each warning and error from now on, as "level {fields} message". */
export function watchLog({ log }: TestBed): string[] {
  const lines: string[] = [];
  for (const level of ["warn", "error"] as const) {
    vi.spyOn(log, level).mockImplementation((fields, words) => {
      lines.push(`${level} ${JSON.stringify(fields)} ${words}`);
    });
  }
  return lines;
}
