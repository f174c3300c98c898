import { expect, steps } from "../kit";
import { encodeForm } from "../support/forms";
import { test } from "./fixtures";

test("every page is uncached, unframed and runs only scripts with its own nonce", async ({
  walk,
  visitor,
}) => {
  const pages = [];
  for (const step of steps) pages.push(await walk.to(step));
  for (const path of ["/sign-in", "/nowhere", "/problem/unavailable"]) pages.push(await visitor.open(path));

  const nonces = new Set();
  for (const { path, headers, body } of pages) {
    const policy = headers["content-security-policy"];
    const nonce = /'nonce-([^']+)'/.exec(policy)[1];
    nonces.add(nonce);
    for (const rule of [
      "frame-ancestors 'none'",
      "form-action 'self'",
      "base-uri 'none'",
      "object-src 'none'",
    ])
      expect(policy, path).toContain(rule);
    expect(policy, path).not.toContain("unsafe");
    expect(
      body.match(/<script[^>]*>/g).filter((tag) => !tag.includes(`nonce="${nonce}"`)),
      path,
    ).toEqual([]);
    expect(headers, path).toMatchObject({
      "cache-control": expect.stringContaining("no-store"),
      "cross-origin-opener-policy": "same-origin",
      "referrer-policy": "same-origin",
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
    });
    expect(headers, path).not.toHaveProperty("strict-transport-security");
  }
  expect(nonces.size).toBe(pages.length);
});

test("what a page asks about its recovery is not cached", async ({ walk, visitor }) => {
  await walk.to("questions");
  for (const path of ["/recover/time", "/recover/delivery"])
    expect((await visitor.send(path)).headers["cache-control"], path).toBe("no-store");
});

test("the cookie is hidden from scripts, and the reply that sets it is not cached", async ({
  walk,
  visitor,
}) => {
  const { form } = await walk.to("identity");
  const { headers } = await visitor.send(form.path, encodeForm(form, await walk.rightValues(form)));
  expect(headers["set-cookie"]).toEqual([
    expect.stringMatching(/^regain_recovery=[^;]+; Path=\/; HttpOnly; SameSite=lax$/),
  ]);
  expect(headers["cache-control"]).toContain("no-store");
});

test("the proxy turns away a skipped step before any page is rendered", async ({ visitor }) => {
  const { status, redirect, body } = await visitor.send("/recover/reset");
  expect([status, redirect]).toEqual([307, "/recover"]);
  expect(body).not.toContain("<html");
});

test("no redirect leads to a host that a header names", async ({ visitor }) => {
  for (const name of ["host", "x-forwarded-host", "origin"]) {
    const value = name === "origin" ? "https://other.example" : "other.example";
    const { headers } = await visitor.send("/recover/reset", { headers: { [name]: value } });
    expect(headers.location, name).toBe("/recover");
  }
});

test("a client cannot escape its limit by naming another address", async ({ walk, visitor }) => {
  const { form } = await walk.to("identity");
  const wrong = { ...(await walk.rightValues(form)), lastName: "Other" };
  const errors = [];
  for (let host = 1; host <= 11; host++) {
    const post = encodeForm(form, wrong);
    for (const name of ["x-forwarded-for", "x-real-ip", "x-regain-address"])
      post.headers[name] = `192.0.2.${host}`;
    errors.push((await visitor.send(form.path, post)).error);
  }
  expect(errors).toEqual([...Array(10).fill("identity.mismatch"), "limit.reached"]);
});
