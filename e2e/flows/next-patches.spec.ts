// Each test fails if a new version of Next changes something that lib/web/server relies on.
import { expect, paths } from "../kit";
import { encodeForm } from "../support/forms";
import { findFreePort, startInstance } from "../support/instance";
import { test } from "./fixtures";

test("behind an HTTPS proxy, an action's answer already holds the next page", async ({ walk, visitor }) => {
  const { form } = await walk.to("identity");
  const post = encodeForm(form, await walk.rightValues(form), "fetch");
  const headers = { ...post.headers, "x-forwarded-proto": "https" };
  const reply = await visitor.send(form.path, { ...post, headers });
  expect(reply.redirect).toBe(paths.questions);
  expect(reply.body).toContain("first pet");
});

test("the page in an action's answer is gzipped for the browser alone", async ({ walk, visitor }) => {
  const { form } = await walk.to("identity");
  const post = encodeForm(form, await walk.rightValues(form), "fetch");
  const { headers } = await visitor.send(form.path, {
    ...post,
    headers: { ...post.headers, "accept-encoding": "gzip" },
  });
  expect(headers["content-encoding"]).toBe("gzip");
  // Next copies the headers of its own fetch, so a second gzip would name this twice.
  expect(headers.vary.match(/accept-encoding/gi)).toHaveLength(1);
});

test("under a path, the browser loads every script and style from that path", async ({ page }) => {
  const PORT = `${await findFreePort()}`;
  const APP_URL = `http://127.0.0.1:${PORT}/help`;
  await using _site = await startInstance({ env: { PORT, APP_URL } });
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto(`${APP_URL}/recover/reset`);
  await expect(page).toHaveURL(`${APP_URL}/recover`);
  // Next sets this once its chunk loader has run.
  await page.waitForFunction(() => window.next?.router);
  expect(requested.filter((url) => !url.startsWith(`${APP_URL}/`))).toEqual([]);
});
