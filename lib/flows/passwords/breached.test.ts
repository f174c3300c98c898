import { hash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, beforeEach, expect, test } from "vitest";
import { newPassword, openTestBed, visitorAt } from "@/lib/testing";

const breached = "marble thunder picnic ledger";
const sha1 = (text) => hash("sha1", text).toUpperCase();

/** Answers as the range API documents: SUFFIX:COUNT lines, where padding has a count of 0. */
function answerRange(request, response) {
  const known = [`${sha1(breached)}:12`, `${sha1(newPassword)}:0`];
  const inRange = known.filter((line) => request.url === `/range/${line.slice(0, 5)}`);
  response.end([`${"0".repeat(35)}:3`, ...inRange.map((line) => line.slice(5))].join("\r\n"));
}

let answer = answerRange;
let requests = [];
beforeEach(() => {
  [answer, requests] = [answerRange, []];
});
const server = createServer((request, response) => {
  requests.push(request);
  answer(request, response);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const env = { HIBP_BASE_URL: `http://127.0.0.1:${server.address().port}`, LOG_LEVEL: "silent" };
const open = (settings) => openTestBed({ env, config: { password: { breached: settings } } });

const lenient = await open({ check: true, timeoutSeconds: 1 });
const strict = await open({ check: true, timeoutSeconds: 1, whenDown: "refuse" });
afterAll(async () => {
  server.close().closeAllConnections();
  await Promise.all([lenient.close(), strict.close()]);
});

test("a breached password is refused at no cost, and padding is not taken for a breach", async () => {
  const visitor = await visitorAt(strict, "reset");
  expect(await visitor.reset({ password: breached })).toBe("password.breached");
  expect((await visitor.recovery()).codeTries).toBe(0);
  expect(await visitor.reset()).toBe("ok");
});

test("only five digits of the hash leave, with a request for padding", async () => {
  await (await visitorAt(strict, "reset")).reset();
  expect(requests.map(({ url, headers }) => [url, headers["add-padding"]])).toEqual([
    [`/range/${sha1(newPassword).slice(0, 5)}`, "true"],
  ]);
});

test.each([
  ["fails", (_, response) => response.writeHead(503).end()],
  ["answers with a page", (_, response) => response.end("<html>Sign in to the proxy</html>")],
  ["hangs up", (_, response) => response.destroy()],
  ["never answers", () => {}],
])("when the service %s, whenDown decides", async (_, failure) => {
  answer = failure;
  expect(await (await visitorAt(lenient, "reset")).reset({ password: breached })).toBe("ok");
  expect(await (await visitorAt(strict, "reset")).reset()).toBe("password.unchecked");
});

test("nothing is asked unless the check is turned on", async () => {
  await using bed = await open({});
  expect(await (await visitorAt(bed, "reset")).reset({ password: breached })).toBe("ok");
  expect(requests).toEqual([]);
});
