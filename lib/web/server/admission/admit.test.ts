import { performance as thread } from "node:perf_hooks";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { noteRefusal } from "../../refusals";
import { allowances, busyAfterMilliseconds, createAdmission, rankLimits } from "./admit";
import { longestWaitSeconds } from "./lane";

const now = new Date("2030-01-15T12:00:00Z");
const cookie = (token, minutesAgo = 0) => ({ token, sealedAt: now.getTime() - minutesAgo * 60_000 });

// The thread rests only when a test says so.
let rested = 0;
beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(thread, "eventLoopUtilization").mockImplementation(() => ({ idle: rested }));
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** A server that is busy with one request until `release`. */
async function openBusyServer(waitingRequests = 1000) {
  const admit = createAdmission({ config: { limits: { waitingRequests } }, now: () => now });
  const [served, refused] = [[], []];
  const { promise: held, resolve } = Promise.withResolvers();
  void admit({ method: "GET", target: "/recover", address: "192.0.2.1" }, () => held);
  await vi.advanceTimersByTimeAsync(0);
  return {
    served,
    refused,
    async ask(name, address, request = {}, work = async () => {}) {
      const asker = { method: "GET", target: "/recover", address, ...request };
      void admit(asker, () => work(served.push(name))).then((ok) => ok || refused.push(name));
      await vi.advanceTimersByTimeAsync(0);
    },
    async release() {
      resolve();
      await vi.runAllTimersAsync();
    },
  };
}

test.each([
  ["a page", { target: "/recover/send", recovery: cookie("a") }, true],
  ["a step's post", { method: "POST", target: "/recover/send", recovery: cookie("a", 60) }, true],
  ["a health check", { target: "/readyz" }, true],
  ["a script", { target: "/_next/static/chunks/a.js" }, true],
  ["a provider's report", { method: "POST", target: "/webhooks/twilio" }, true],
  ["an agent", { method: "POST", target: "/desk", staff: cookie("a", 300) }, true],
  ["a customer at the console", { target: "/desk", recovery: cookie("a") }, false],
  ["a script's path in disguise", { target: "/%5Fnext/static/a.js" }, false],
  ["a guess behind a file's path", { method: "POST", target: "/brand/../recover" }, false],
  ["the same, encoded", { method: "POST", target: "/_next/static/%2e%2E/..\\sign-in" }, false],
  [
    "a guess behind a step's path",
    { method: "POST", target: "/recover/../sign-in", recovery: cookie("a") },
    false,
  ],
  ["a visitor without a cookie", { target: "/recover/send" }, false],
  ["a cookie older than any recovery", { target: "/recover/send", recovery: cookie("a", 61) }, false],
  ["a guess at step 1 with a cookie", { method: "POST", recovery: cookie("a") }, false],
  ["a sign-in with a cookie", { method: "POST", target: "/sign-in", recovery: cookie("a") }, false],
])("%s goes first: %j, %s", async (_, request, goesFirst) => {
  const server = await openBusyServer();
  await server.ask("it", "198.51.100.1", request);
  expect(server.served).toEqual(goesFirst ? ["it"] : []);
});

test.each([
  ["one cookie from many addresses", allowances.firstPerCookie, (at) => [`10.0.${at}.1`, "same"]],
  ["many cookies from one address", allowances.firstPerNetwork, (at) => ["10.0.0.1", `${at}`]],
  ["many cookies from one block", allowances.firstPerBlock, (at) => [`2001:db8:9:${at}::1`, `${at}`]],
])("%s goes first only so often", async (_, allowance, whoIs) => {
  const server = await openBusyServer();
  for (let at = 0; at <= allowance; at++) {
    const [address, token] = whoIs(at);
    await server.ask(at, address, { recovery: cookie(token) });
  }
  expect(server.served).toHaveLength(allowance);
});

test("a neighbour's requests for files leave a customer's allowance alone", async () => {
  const server = await openBusyServer();
  for (let at = 0; at < allowances.firstPerNetwork; at++)
    await server.ask(at, "10.0.0.1", { target: "/brand/logo" });
  await server.ask("customer", "10.0.0.1", { recovery: cookie("a") });
  expect(server.served.at(-1)).toBe("customer");
});

test("a newcomer waits for one request of a crowded block, not for all", async () => {
  const server = await openBusyServer();
  for (let at = 0; at < 20; at++) await server.ask("flood", `2001:db8:1:${at}::1`);
  await server.ask("newcomer", "2001:db8:2::1");
  await server.release();
  expect(server.served.indexOf("newcomer")).toBe(1);
});

test.each(["identity.mismatch", "signIn.wrong", "limit.reached"])(
  "after %s a network waits behind the others, but still gets every fifth turn",
  async (reason) => {
    const server = await openBusyServer();
    const address = `203.0.113.${reason.length}`;
    noteRefusal(address, reason);
    await server.ask("guesser", address);
    for (let at = 0; at < 10; at++) await server.ask("other", `10.1.${at}.1`);
    await server.release();
    expect(server.served.indexOf("guesser")).toBe(4);
  },
);

test("a missing input sends nobody back, but asking without end does", async () => {
  const server = await openBusyServer();
  noteRefusal("10.2.0.1", "username.missing");
  for (let at = 0; at <= rankLimits.front.requests; at++) await server.ask(at, "10.2.0.1");
  await server.release();
  expect(server.served.slice(0, 6)).toEqual([0, 1, 2, 3, rankLimits.front.requests, 4]);
});

test("a customer who mistypes twice goes before networks that have guessed more, which still get turns", async () => {
  const server = await openBusyServer();
  async function askAfter(guesses, name, address) {
    for (let guess = 0; guess < guesses; guess++) noteRefusal(address, "identity.mismatch");
    await server.ask(name, address);
  }
  for (let at = 0; at < 3; at++) await askAfter(3, "guesser", `10.8.${at}.1`);
  for (let at = 0; at < 6; at++) await askAfter(2, "customer", `10.9.${at}.1`);
  for (let at = 0; at < 30; at++) await askAfter(0, "newcomer", `10.10.${at}.1`);
  await server.release();
  expect([server.served.indexOf("customer"), server.served.indexOf("guesser")]).toEqual([4, 24]);
});

test("a network that has asked more than any customer would does so from the back", async () => {
  const server = await openBusyServer();
  const { requests } = rankLimits.middle;
  for (let at = 1; at <= requests + 1; at++) await server.ask(at, "10.11.0.1");
  await server.release();
  // The back's first turn comes while the middle still waits.
  expect(server.served.indexOf(requests + 1)).toBeLessThan(server.served.indexOf(requests));
});

test("'busy' is held back for a second, so that a flood cannot fill the thread by asking again", async () => {
  const server = await openBusyServer(1);
  for (const name of ["one", "two"]) await server.ask(name, "10.12.0.1");
  await vi.advanceTimersByTimeAsync(busyAfterMilliseconds - 1);
  expect(server.refused).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(server.refused).toEqual(["two"]);
});

test("past the bound, the back and then the fullest network make room for a newcomer", async () => {
  const server = await openBusyServer(4);
  noteRefusal("10.3.0.1", "identity.mismatch");
  await server.ask("guesser", "10.3.0.1");
  for (const name of ["flood 1", "flood 2", "flood 3"]) await server.ask(name, "10.3.1.1");
  await server.ask("first", "10.3.2.1");
  await server.ask("second", "10.3.3.1");
  await server.release();
  expect(server.refused).toEqual(["guesser", "flood 3"]);
  expect(server.served).toEqual(["flood 1", "first", "second", "flood 2"]);
});

test("a flood at the front cannot take the place of a customer who has mistyped", async () => {
  const server = await openBusyServer(10);
  noteRefusal("10.6.0.1", "identity.mismatch");
  await server.ask("customer", "10.6.0.1");
  for (let at = 1; at <= 20; at++) await server.ask("flood", `10.6.${at}.1`);
  await server.release();
  expect(server.refused).toEqual(Array(11).fill("flood"));
});

test("a request that never finishes does not slow the lane for ever", async () => {
  const server = await openBusyServer();
  await vi.advanceTimersByTimeAsync(longestWaitSeconds * 1000 + 1);
  for (const name of ["one", "two"]) {
    await server.ask(name, "10.7.0.1");
    await vi.advanceTimersByTimeAsync(1);
  }
  expect(server.served).toEqual(["one", "two"]);
});

test("a request that waits on something else holds nobody up once the thread has rested", async () => {
  const server = await openBusyServer();
  await server.ask("next", "10.4.0.1");
  await vi.advanceTimersByTimeAsync(20);
  expect(server.served).toEqual([]);
  rested += 2;
  await vi.advanceTimersByTimeAsync(2);
  expect(server.served).toEqual(["next"]);
});

test("a thread that never rests still gives turns, and whoever gets none in time is told so", async () => {
  const server = await openBusyServer();
  const forever = () => new Promise(() => {});
  for (let at = 0; at < 500; at++) await server.ask(at, `2001:db8:${at}::1`, {}, forever);
  await vi.advanceTimersByTimeAsync(longestWaitSeconds * 1000 + busyAfterMilliseconds);
  expect(server.served.length).toBeGreaterThan(350);
  expect(server.refused.length).toBeGreaterThan(40);
  expect(new Set([...server.served, ...server.refused]).size).toBe(500);
});
