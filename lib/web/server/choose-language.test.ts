import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { chooseLanguage, switchLanguage } from "./choose-language";

const siteOf = (config = {}, url = "https://help.example.com") => ({
  config: configSchema.parse(config),
  appUrl: new URL(url),
});
const site = siteOf();
const germanFirst = siteOf({ languages: ["de", "fr"] });

/** The head of the reply as it would go out, so that Node's own checks on headers apply. */
function visit(url, services = site) {
  const request = Object.assign(new IncomingMessage(new Socket()), { url });
  const response = new ServerResponse(request).setHeader("cache-control", "no-store");
  return switchLanguage(services, request, response)
    ? { status: response.statusCode, ...response.getHeaders() }
    : undefined;
}

test.each([
  ["pt-BR,pt;q=0.9,en;q=0.8", "pt"],
  ["ZH-Hans-CN", "zh"],
  ["zh", "zh"],
  ["zh-CN,zh;q=0.9", "zh"],
  ["zh-TW,zh;q=0.9", "zh-Hant"],
  ["zh-HK", "zh-Hant"],
  ["zh-MO", "zh-Hant"],
  ["zh-Hant", "zh-Hant"],
  ["es-419", "es"],
  ["en;q=0.3, ar-EG;q=0.9, fr;q=0.5", "ar"],
  ["sv, fi;q=0.9, de;q=0.1", "de"],
  ["fr;q=0, ja;q=0.1", "ja"],
  [";;;,=,q=,de;q=much,fr", "fr"],
  ["est, constructor", "en"],
  ["*", "en"],
  ["", "en"],
  [undefined, "en"],
])("a browser that asks for %j gets %s", (header, language) => {
  expect(chooseLanguage(site, { headers: { "accept-language": header } })).toBe(language);
});

test.each([
  ["regain_language=ja", "ja"],
  ["a=1; regain_language=ar; b=2", "ar"],
  ["regain_language=zh-Hant", "zh-Hant"],
  ["regain_language=sv", "es"],
  ["regain_language=", "es"],
  ["not_regain_language=ja", "es"],
])("a Spanish browser with the cookie %j gets %s", (cookie, language) => {
  expect(chooseLanguage(site, { headers: { cookie, "accept-language": "es" } })).toBe(language);
});

test("only the configured languages are chosen, and the first of them when none suits", () => {
  const choose = (headers) => chooseLanguage(germanFirst, { headers });
  expect(choose({ cookie: "regain_language=en", "accept-language": "en, fr;q=0.5" })).toBe("fr");
  expect(choose({ "accept-language": "en" })).toBe("de");
});

test("a config that lists only Simplified Chinese serves it to Taiwan", () => {
  const simplified = siteOf({ languages: ["en", "zh"] });
  expect(chooseLanguage(simplified, { headers: { "accept-language": "zh-TW, en;q=0.5" } })).toBe("zh");
});

test("any headers at all give a configured language", async () => {
  const junk = fc.string({ unit: fc.constantFrom(..."-_;,=*. 01é", "q=", "en", "fr", "regain_language=") });
  const property = fc.property(junk, junk, (cookie, wish) => {
    expect(["de", "fr"]).toContain(
      chooseLanguage(germanFirst, { headers: { cookie, "accept-language": wish } }),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("?lang= remembers the choice and leads back to the same page", () => {
  expect(visit("/recover/reset?a=1&lang=pt-BR")).toMatchObject({
    status: 303,
    location: "/recover/reset?a=1",
    "set-cookie": "regain_language=pt; Path=/; Max-Age=31536000; HttpOnly; SameSite=Lax; Secure",
  });
});

test("over plain HTTP the cookie is not marked Secure", () => {
  expect(visit("/?lang=fr", siteOf({}, "http://127.0.0.1"))["set-cookie"]).toMatch(/SameSite=Lax$/);
});

test.each(["/recover", "/recover?lang=", "/recover?lang=sv", "/recover?lang=en"])(
  "%s switches nothing on a site in German and French",
  (url) => expect(visit(url, germanFirst)).toBeUndefined(),
);

test("?lang= never leads off the site", async () => {
  const unit = fc.constantFrom(..."/\\.@:\t", "..", "%2f", "%2e", "%0d%0a", "other.example", "https:");
  const property = fc.property(fc.string({ unit }), (path) => {
    expect(new URL(visit(`/${path}?lang=fr`).location, site.appUrl).origin).toBe(site.appUrl.origin);
  });
  const examples = [["/other.example"], ["\\other.example"], [".//other.example"]];
  await fc.assert(property, { seed: 1, numRuns: 500, examples });
});
