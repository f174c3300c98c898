import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { keepPages } from "./kept-pages";

let [draws, requests] = [0, 0];
let isBroken = false;
const server = createServer(async (request, response) => {
  const nonce = `nonce${++requests}`;
  response.setHeader("content-security-policy", `script-src 'nonce-${nonce}'`);
  if (request.headers["x-regain-own"]) {
    if (isBroken) return response.writeHead(303, { location: "/problem" }).end();
    response.setHeader("content-type", "text/html").end(`draw ${++draws} ${nonce}`);
  } else {
    const { pathname: path, searchParams } = new URL(request.url, url);
    request.headers["x-regain-language"] = "en";
    const page = { path, pausedSeconds: Number(searchParams.get("paused")) };
    await sendKeptPage(request, response, page).catch(() => response.end("failed"));
  }
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close());
const url = `http://127.0.0.1:${server.address().port}`;
const sendKeptPage = keepPages({ config: configSchema.parse({}) }, url);

async function drawOf(path) {
  const reply = await fetch(url + path);
  const [, draw, nonce] = (await reply.text()).split(" ");
  if (draw) expect(reply.headers.get("content-security-policy")).toContain(`'nonce-${nonce}'`);
  return draw;
}

test("visitors who come at once share one draw, and each gets their own nonce", async () => {
  expect(new Set(await Promise.all(Array.from({ length: 10 }, () => drawOf("/one")))).size).toBe(1);
});

test("pauses share a draw only if they read the same", async () => {
  const first = await drawOf("/two?paused=900");
  expect(await drawOf("/two?paused=841")).toBe(first);
  expect(await drawOf("/two?paused=840")).not.toBe(first);
});

test("a draw that failed is not kept", async () => {
  isBroken = true;
  expect(await drawOf("/three")).toBeUndefined();
  isBroken = false;
  expect(await drawOf("/three")).toBeDefined();
});
