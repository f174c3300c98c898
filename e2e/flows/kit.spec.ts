import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "../kit";

test("the kit imports only itself, Playwright and Node", () => {
  const folder = new URL("../kit/", import.meta.url);
  const sources = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), "utf8"));
  const imported = Array.from(sources.join("\n").matchAll(/ from "(.+)";/g), ([, name]) => name);
  expect(imported).toContain("@playwright/test");
  expect(imported.filter((name) => !/^(\.\/|node:|@playwright\/test$)/.test(name))).toEqual([]);
});

test("the kit names a key, a language or a deadline that the demo does not have", async ({
  recovery,
  demo,
}) => {
  await expect(recovery.identity.say("form.contineu")).rejects.toThrow('the key "form.contineu"');
  await expect(demo.wording("tlh")).rejects.toThrow("language: must be one of");
  await expect(recovery.expire("code")).rejects.toThrow("the customer has no code");
  await expect(recovery.expire("recovery", 901)).rejects.toThrow("inSeconds");
});
