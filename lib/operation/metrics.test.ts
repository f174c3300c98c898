import { expect, test } from "vitest";
import { transaction } from "@/db/transaction";
import { createLog } from "@/lib/base/log";
import { audit } from "@/lib/records/audit/audit";
import { openTestBed, visitorAt, wrongCode } from "@/lib/testing";
import { answerScrape } from "./scrape";

const METRICS_TOKEN = "a-token-for-this-test";
const scrape = (bed, authorization) =>
  answerScrape(bed, new Request("http://host/metrics", { headers: authorization && { authorization } }));
const lines = async (bed) => (await bed.metrics.render()).split("\n");

test("metrics are missing without METRICS_TOKEN, and open to that token alone", async () => {
  await using bed = await openTestBed({ env: { METRICS_TOKEN } });
  expect((await scrape({ ...bed, env: {} }, "Bearer undefined")).status).toBe(404);
  for (const wrong of [undefined, "Bearer", METRICS_TOKEN, `Bearer ${METRICS_TOKEN}x`, "Bearer a-token"]) {
    expect((await scrape(bed, wrong)).status).toBe(401);
  }
  expect(await (await scrape(bed, `Bearer ${METRICS_TOKEN}`)).text()).toContain("regain_database_up 1");
});

test("metrics show the funnel, refusals, the outbox and the hashing queue", async () => {
  await using bed = await openTestBed();
  await visitorAt(bed, "questions");
  await (await visitorAt(bed, "reset")).reset({ code: wrongCode });
  bed.advance({ seconds: 42 });
  bed.hasher.enterQueue();
  expect(await lines(bed)).toEqual(
    expect.arrayContaining([
      'regain_steps_passed_total{step="identity"} 2',
      'regain_steps_passed_total{step="send"} 1',
      'regain_steps_passed_total{step="reset"} 0',
      'regain_refusals_total{event="recovery.reset",reason="code.wrong"} 1',
      'regain_outbox_messages{channel="email",status="queued"} 1',
      'regain_outbox_messages{channel="email",status="failed"} 0',
      "regain_outbox_oldest_seconds 42",
      "regain_hashing_queue 1",
    ]),
  );
});

test("metrics still answer without the database, and say so", async () => {
  await using bed = await openTestBed();
  await bed.reportDb.$client.end();
  expect(await lines(bed)).toContain("regain_database_up 0");
});

test("an attempt is logged and counted only if its transaction commits", async () => {
  await using bed = await openTestBed();
  const logged = [];
  const log = createLog("info", { write: (line) => logged.push(JSON.parse(line)) });
  const context = { ...bed, log, address: "192.0.2.1" };
  const attempt = (accountId, finish) =>
    transaction(bed.db, async (tx) => {
      await audit(context, { event: "recovery.reset", accountId }, "ok", tx);
      finish?.(tx);
    });
  await expect(attempt("undone", (tx) => tx.rollback())).rejects.toThrow("Rollback");
  await attempt("kept");
  expect(logged).toMatchObject([
    { msg: "attempt", event: "recovery.reset", outcome: "ok", accountId: "kept" },
  ]);
  expect(await lines(bed)).toContain('regain_steps_passed_total{step="reset"} 1');
});
