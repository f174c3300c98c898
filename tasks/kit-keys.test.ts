import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { renderKitKeys } from "./kit-keys";

test("the kit and its manual list the keys and reasons of messages/en.json", () => {
  for (const [path, text] of Object.entries(renderKitKeys("."))) {
    expect(text).toContain("code.wrong");
    expect(readFileSync(path, "utf8"), `${path} is stale. Run: npm run kit:keys`).toBe(text);
  }
});
