import { afterEach, expect, test } from "vitest";
import { auditEvents, counters, directoryLocations, directorySamples, enrolments } from "@/db/schema";
import { createTestDatabase } from "@/db/testing/database";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { showHistory } from "@/lib/flows/help-desk/history";
import { givePass } from "@/lib/flows/help-desk/pass";
import { exhaustTries } from "@/lib/records/limits/limits";
import { addCustomer, dumpDatabase, openTestBed } from "@/lib/testing";
import { acceptNewStore, acceptSameStore } from "./decide";
import { takeSamples } from "./evidence";
import { requireSameDirectory } from "./guard";
import { hasStoredIds } from "./stored-ids";
import { keepSamplesFresh, stopIfRetired } from "./watch";

const staff = { actor: "Dana", systemUser: "ops" };
const names = ["admin", "ana", "bo", "cy"];
const otherNames = ["admin", "dee", "eli", "fay"];
const refusal = /regain directory --same.*\n.*regain directory --new --yes/;

let opened = new AsyncDisposableStack();
afterEach(async () => {
  await opened.disposeAsync();
  opened = new AsyncDisposableStack();
});

/** Every store gives out the same ids. */
async function createStore(logins) {
  const url = await createTestDatabase();
  const { sql } = opened.use(await createMembers(url));
  for (const login of logins) await sql`insert into members (login) values (${login})`;
  return { url, sql, ids: (await sql`select id from members order by id`).map(({ id }) => id) };
}

async function open(DIRECTORY_URL, { databaseUrl } = {}) {
  const config = DIRECTORY_URL && readRecipe("Postgres");
  return opened.use(await openTestBed({ databaseUrl, config, env: { DIRECTORY_URL, LOG_LEVEL: "silent" } }));
}

const enrol = (bed, ids) =>
  bed.db.insert(enrolments).values(
    ids.map((accountId) => ({
      accountId,
      sealedAnswers: bed.keys.seal("answers", accountId, { questions: [] }),
    })),
  );

async function runSite(logins = names) {
  const store = await createStore(logins);
  const bed = await open(store.url);
  await requireSameDirectory(bed);
  await enrol(bed, store.ids);
  await keepSamplesFresh(bed);
  return { store, bed };
}

function renamed(url) {
  const other = new URL(url);
  other.hostname = other.hostname === "localhost" ? "127.0.0.1" : "localhost";
  return other.href;
}

const eventsOf = async ({ db }) =>
  (await db.select().from(auditEvents).orderBy(auditEvents.id)).map((row) => `${row.event} ${row.outcome}`);

test("another store with the same ids is refused, and nothing changes", async () => {
  const { bed } = await runSite();
  const other = await open((await createStore(otherNames)).url, bed);
  const before = await dumpDatabase(bed);
  await expect(requireSameDirectory(other)).rejects.toThrow(refusal);
  await expect(requireSameDirectory(other)).rejects.toThrow("the same username: 1, another username: 3");
  expect(await dumpDatabase(bed)).toBe(before);
  expect(before).not.toContain("admin");
});

test("a new host name starts by itself, side by side with the old one", async () => {
  const { store, bed } = await runSite(names.slice(0, 3));
  const moved = await open(renamed(store.url), bed);
  await Promise.all([moved, bed, moved, moved].map((instance) => requireSameDirectory(instance)));
  await requireSameDirectory(bed);
  expect(await eventsOf(bed)).toEqual(["directory.moved ok"]);
});

test.each([
  ["two matching customers", names.slice(0, 2), names],
  ["a copy in which one id has gone to someone else", names, [...names.slice(0, 3), "dee"]],
  ["a copy that lacks the newest customer", names, names.slice(0, 3)],
])("%s: not enough to start, but the operator's word is", async (_, before, after) => {
  const { bed } = await runSite(before);
  const other = await open((await createStore(after)).url, bed);
  await expect(requireSameDirectory(other)).rejects.toThrow(refusal);
  expect(await acceptSameStore(other, staff)).toMatchObject({ ok: true });
  for (const instance of [other, bed]) await requireSameDirectory(instance);
  expect(await bed.db.$count(enrolments)).toBe(before.length);
});

test("a directory that is down starts where it is recorded, and elsewhere on the operator's word", async () => {
  const { store, bed } = await runSite();
  await store.sql`alter table members rename to away`;
  await requireSameDirectory(bed);
  const moved = await open(renamed(store.url), bed);
  await expect(requireSameDirectory(moved)).rejects.toThrow("did not answer");
  expect(await acceptSameStore(moved, staff)).toMatchObject({ ok: true, evidence: null });
  await requireSameDirectory(moved);
  expect(await bed.db.$count(directorySamples)).toBe(4);
});

test("a directory that hangs, or is still empty, does not stop a start", async () => {
  const { store, bed } = await runSite();
  await requireSameDirectory({
    ...bed,
    directory: { ...bed.directory, findById: () => new Promise(() => {}) },
  });
  await store.sql`delete from members`;
  await requireSameDirectory(bed);
});

test("other customers at the same location are noticed, until the operator insists", async () => {
  const { store, bed } = await runSite();
  await store.sql`update members set login = login || '-2'`;
  bed.advance({ minutes: 60 });
  await keepSamplesFresh(bed);
  expect(await acceptSameStore(bed, staff)).toMatchObject({ ok: false, reason: "directory.contradicted" });
  await expect(requireSameDirectory(bed)).rejects.toThrow("now holds other customers");
  await acceptSameStore(bed, staff, { insists: true });
  await requireSameDirectory(bed);
  expect(await eventsOf(bed)).toEqual([
    "staff.directorySame directory.contradicted",
    "staff.directorySame ok",
  ]);
});

test("samples follow a customer's rename within the hour", async () => {
  const { store, bed } = await runSite();
  const moved = await open(renamed(store.url), bed);
  await store.sql`update members set login = 'anna' where login = 'ana'`;
  bed.advance({ minutes: 59 });
  await keepSamplesFresh(bed);
  await expect(requireSameDirectory(moved)).rejects.toThrow(refusal);
  bed.advance({ minutes: 1 });
  await keepSamplesFresh(bed);
  await requireSameDirectory(moved);
});

test("data with no recorded directory adopts the first that starts, and only that one", async () => {
  const store = await createStore(names);
  const bed = await open(store.url);
  await enrol(bed, store.ids);
  await requireSameDirectory(await open(undefined, bed), { claimsBuiltIn: false });
  expect(await bed.db.$count(directoryLocations)).toBe(0);
  const other = await open((await createStore(otherNames)).url, bed);
  const starts = await Promise.allSettled([bed, other].map((instance) => requireSameDirectory(instance)));
  expect(starts.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
});

test("with nothing stored any directory is adopted, and the one before is forgotten", async () => {
  const store = await createStore(otherNames);
  const first = await open((await createStore(names)).url);
  await requireSameDirectory(first);
  await first.db
    .insert(auditEvents)
    .values({ at: first.now(), event: "", outcome: "", accountId: "decoy:1" });
  const second = await open(store.url, first);
  await requireSameDirectory(second);
  await enrol(second, store.ids);
  await takeSamples(first);
  expect(await first.db.$count(directorySamples)).toBe(0);
  await expect(requireSameDirectory(first)).rejects.toThrow(refusal);
});

test("a new store inherits nothing, and the old one's instances stop and stay stopped", async () => {
  const { store, bed } = await runSite();
  await givePass({ ...bed, staff }, "ana");
  await exhaustTries({ ...bed, address: "" }, { name: "wrongAnswersPerAccount", subject: store.ids[1] });
  const other = await open((await createStore(otherNames)).url, bed);

  expect(await acceptNewStore(other, staff)).toMatchObject({
    deleted: { enrolments: 4, passes: 1, directory_samples: 4 },
    auditRowsDetached: 1,
  });
  expect([await hasStoredIds(bed.db), await bed.db.$count(counters)]).toEqual([false, 0]);
  expect(await eventsOf(bed)).toEqual(["staff.pass ok", "staff.directoryNew ok"]);
  await expect(requireSameDirectory(bed)).rejects.toThrow(refusal);
  await requireSameDirectory(other);
  for (const instance of [bed, other]) await stopIfRetired(instance);
  expect([bed, other].map(({ shutdown }) => shutdown.signal.aborted)).toEqual([true, false]);
  const { events } = await showHistory({ ...other, staff }, "dee");
  expect(events.map(({ event }) => event)).not.toContain("staff.pass");
});

test("the built-in directory is guarded too, and is never emptied while it is the one in use", async () => {
  const bed = await open();
  await requireSameDirectory(bed);
  const { id } = await addCustomer(bed);
  await expect(requireSameDirectory(await open((await createStore(names)).url, bed))).rejects.toThrow(
    refusal,
  );
  expect(await acceptNewStore(bed, staff)).toMatchObject({ ok: false, reason: "directory.unchanged" });
  expect(await bed.directory.findById(id)).toBeDefined();
});
