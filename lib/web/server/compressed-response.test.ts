import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { CompressedResponse } from "./compressed-response";

const half = "<p>Größe</p>".repeat(100);

/** `use` gets the response before its body has been read. */
async function fetchFrom(handle, init, use = readReply) {
  await using server = createServer({ ServerResponse: CompressedResponse }, handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const headers = { connection: "close", ...init?.headers };
  return await use(await fetch(`http://127.0.0.1:${server.address().port}`, { ...init, headers }));
}

async function readReply(response) {
  return { status: response.status, ...Object.fromEntries(response.headers), body: await response.text() };
}

function writePage(_request, response) {
  response.setHeader("content-type", "text/html; charset=utf-8").setHeader("vary", "rsc").flushHeaders();
  response.write(Buffer.from(half), () => response.end(half));
}

test("a page that is written in pieces arrives whole and gzipped, with its length", async () => {
  const reply = await fetchFrom(writePage);
  expect(reply).toMatchObject({
    body: half + half,
    "content-encoding": "gzip",
    vary: "rsc, accept-encoding",
  });
  expect(Number(reply["content-length"])).toBeLessThan(200);
});

test.each([
  ["a client that does not offer gzip", { "accept-encoding": "identity" }],
  ["a client that refuses gzip", { "accept-encoding": "br, gzip;q=0" }],
  ["Next's own fetch after an action", { "x-action-redirect": "/recover;push" }],
])("%s gets the page as it is", async (_who, headers) => {
  const reply = await fetchFrom(writePage, { headers });
  expect(reply.body).toBe(half + half);
  expect(reply).not.toHaveProperty("content-encoding");
});

test("the answer to a HEAD does not claim that the page is empty", async () => {
  const endPage = (_request, response) => response.setHeader("content-type", "text/html").end();
  expect(await fetchFrom(endPage, { method: "HEAD" })).not.toHaveProperty("content-length");
});

test("an edit still runs before a page's headers are sent", async () => {
  const reply = await fetchFrom((request, response) => {
    response.beforeHeaders(() => Object.assign(response, { statusCode: 400 }));
    writePage(request, response);
  });
  expect(reply).toMatchObject({ status: 400, body: half + half });
});

test("an export starts to arrive before it has ended", async () => {
  const arrived = Promise.withResolvers();
  const writeExport = (_request, response) => {
    response.setHeader("content-type", "text/csv").write(half);
    arrived.promise.then(() => response.end(half));
  };
  const reply = await fetchFrom(writeExport, {}, (response) => {
    arrived.resolve();
    return readReply(response);
  });
  expect(reply.body).toBe(half + half);
});
