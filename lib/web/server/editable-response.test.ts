import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { EditableResponse } from "./editable-response";
import { mountAt } from "./mount";
import { handleFailedPage } from "./next-errors";

async function fetchFrom(handle, path = "/") {
  await using server = createServer({ ServerResponse: EditableResponse }, handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}${path}`;
  const response = await fetch(url, { redirect: "manual", headers: { connection: "close" } });
  await response.text();
  return [response.status, response.headers.get("location")];
}

test.each([
  ["end alone", (response) => Object.assign(response, { statusCode: 302 }).setHeader("location", "/a")],
  ["an object of headers", (response) => response.writeHead(302, { location: "/a" })],
  ["a message and headers", (response) => response.writeHead(302, "Found", { location: "/a" })],
  [
    "a list of headers",
    (response) => response.setHeader("location", "/b").writeHead(302, ["location", "/a"]),
  ],
])("an edit sees a response that is written with %s", async (_way, write) => {
  const site = mountAt("/help", (_request, response) => write(response).end());
  expect(await fetchFrom(site, "/help")).toEqual([302, "/help/a"]);
});

test.each([
  ["/help/recover", [303, "/help/problem/unavailable"]],
  ["/help/problem/unavailable", [500, null]],
])("a 500 at %s is answered with %j", async (path, expected) => {
  const site = mountAt("/help", (_request, response) => {
    handleFailedPage(response);
    response.writeHead(500).end();
  });
  expect(await fetchFrom(site, path)).toEqual(expected);
});
