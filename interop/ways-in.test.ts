import { chromium } from "@playwright/test";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { startDatabase } from "@/e2e/flows/own-database";
import { inventCustomer, ownAddressHeader } from "@/e2e/kit/customer";
import { Demo } from "@/e2e/kit/demo";
import { Recovery } from "@/e2e/kit/recovery";
import { ReferenceDirectory } from "@/e2e/stand-ins/directory-api";
import { startInstance } from "@/e2e/support/instance";
import { takeEveryWayIn } from "@/e2e/support/stuck-customer";
import { Visitor } from "@/e2e/support/visitor";
import { Walk } from "@/e2e/support/walk";
import rollOut from "@/examples/roll-out/regain.config.json";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { languages } from "@/lib/rules/languages";
import { runOpenLdap } from "./support/openldap";

const browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
afterAll(() => browser.close());

/** Each starts a company's store. `lacking` is a detail that its records can go without. */
const directories = {
  async "built-in"() {
    return {};
  },
  async SQL(running) {
    const { url } = running.use(await startDatabase());
    return {
      store: running.use(await createMembers(url)),
      config: readRecipe("Postgres"),
      env: { DIRECTORY_URL: url },
    };
  },
  async HTTP(running) {
    const company = new ReferenceDirectory();
    const { url } = running.use(await company.serve());
    return {
      store: {
        add: (customer) => company.add(customer),
        accepts: ({ id }, password) => company.accepts(id, password),
      },
      config: { directory: { type: "http" } },
      env: { DIRECTORY_URL: `${url}/regain`, DIRECTORY_SECRET: company.secret },
    };
  },
  async LDAP(running) {
    const { store, config, env } = running.use(await runOpenLdap());
    // An inetOrgPerson must have a surname, so here the gap is a postal code.
    const identity = {
      fields: ["username", "lastName", "accountNumber", "postalCode"],
      optional: ["postalCode"],
    };
    return { store, config: { ...config, identity }, env, lacking: "postalCode" };
  },
};

// By default each language runs once, and each directory with and without JavaScript.
const everyCase = languages.flatMap((locale) =>
  [true, false].map((javaScriptEnabled) => ({ locale, javaScriptEnabled })),
);
const casesFor = (position) =>
  process.env.EVERY_CASE
    ? everyCase
    : [true, false].map((javaScriptEnabled, at) => ({
        locale: languages[2 * position + at],
        javaScriptEnabled,
      }));

describe.each(Object.keys(directories).map((name, position) => [name, position]))(
  "on the %s directory",
  (name, position) => {
    const running = new AsyncDisposableStack();
    let [company, demo] = [];
    beforeAll(async () => {
      company = await directories[name](running);
      demo = new Demo(
        running.use(await startInstance({ config: { ...rollOut, ...company.config }, env: company.env })).url,
      );
    });
    afterAll(() => running.disposeAsync());

    test.each(casesFor(position))(
      "a stuck customer takes every way in, in $locale, JavaScript: $javaScriptEnabled",
      async (options) => {
        const { store, lacking = "lastName" } = company;
        const customer = inventCustomer({ [lacking]: "" });
        const { username, password, email, lastName, dateOfBirth, accountNumber } = customer;
        const id = await store?.add({ username, password, email, lastName, dateOfBirth, accountNumber });
        if (!store) await demo.saveCustomer({ ...customer, questions: [] });
        const accepts = (password) =>
          store?.accepts({ ...customer, id }, password) ??
          new Walk(new Visitor({ origins: [demo.url] }), customer, demo).canSignIn(password);

        await using context = await browser.newContext({
          ...options,
          baseURL: demo.url,
          extraHTTPHeaders: ownAddressHeader(),
        });
        const page = await context.newPage();
        await takeEveryWayIn(new Recovery(page, demo, customer), customer, async (password) =>
          expect(await accepts(password)).toBe(true),
        );
        expect(await page.locator("html").getAttribute("lang")).toBe(options.locale);
      },
    );
  },
);
