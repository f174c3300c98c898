import { expect, paths } from "../kit";
import { test } from "./fixtures";

const nonceOf = ({ headers }) => /'nonce-([^']+)'/.exec(headers["content-security-policy"])[1];

test("step 1's kept page has a new nonce for each visitor, on every script", async ({ visitor }) => {
  const pages = [await visitor.send(paths.identity), await visitor.send(paths.identity)];
  expect(nonceOf(pages[0])).not.toBe(nonceOf(pages[1]));
  for (const page of pages) {
    const scripts = page.body.match(/<script\b[^>]*>/g);
    expect(scripts.filter((tag) => !tag.includes(`nonce="${nonceOf(page)}"`))).toEqual([]);
    expect(page.headers).toMatchObject({ "cache-control": "no-store", "x-frame-options": "DENY" });
  }
});

test("each visitor gets it in their own language and order of the date", async ({ visitor }) => {
  const seen = [];
  for (const tag of ["en-US", "en-GB", "ja", "en-US"]) {
    const { body, form } = await visitor.send(paths.identity, { headers: { "accept-language": tag } });
    seen.push(`${/<html lang="(\w+)"/.exec(body)[1]} ${form.names.find((name) => name.includes("."))}`);
  }
  expect(seen).toEqual([
    "en dateOfBirth.month",
    "en dateOfBirth.day",
    "ja dateOfBirth.year",
    "en dateOfBirth.month",
  ]);
});

test("it is not given to a visitor who has something to be told, and no client can change it", async ({
  walk,
  visitor,
  demo,
  customer,
}) => {
  const forged = { "x-regain-kept": "900", "x-regain-own": "1" };
  expect((await visitor.send(`${paths.identity}?a`, { headers: forged })).error).toBeUndefined();
  expect((await visitor.send(`${paths.identity}?notice=ended`)).error).toBe("recovery.ended");
  await walk.to("questions");
  expect((await visitor.send(paths.identity)).redirect).toBe(paths.questions);
  await demo.expire(customer, "recovery");
  expect((await visitor.send(paths.identity)).error).toBe("recovery.expired");
});

test("R8: the kept last page is shown only while the recovery is done, whatever a client claims", async ({
  walk,
  visitor,
}) => {
  const headers = { "x-regain-kept": "0", "x-regain-reached": "1", "x-regain-own": "1" };
  expect((await visitor.send(paths.done, { headers })).redirect).toBe(paths.identity);
  await walk.to("reset");
  expect((await visitor.send(paths.done, { headers })).redirect).toBe(paths.reset);
  expect((await walk.to("done")).body).toContain("Your password has been reset");
  await walk.to("questions");
  expect((await visitor.send(paths.done)).redirect).toBe(paths.questions);
});
