import { test as base, expect } from "@playwright/test";
import { type Customer, ownAddressHeader } from "./customer";
import { Demo } from "./demo";
import { Recovery } from "./recovery";
import { Staging, type StagingOptions } from "./staging";

export type Fixtures = {
  demo: Demo;
  /** Made for this test alone. */
  customer: Customer;
  recovery: Recovery;
  /** An option: the console errors that a test provokes on purpose. Any other fails it. */
  expectedErrors: RegExp | undefined;
  /** An option: what a site that runs `regain start` needs in place of the demo's controls. */
  staging: StagingOptions | undefined;
};

/** Runs against the site at Playwright's `baseURL`, or else at REGAIN_URL. */
export const test = base.extend<Fixtures>({
  expectedErrors: [undefined, { option: true }],
  staging: [undefined, { option: true }],

  baseURL: ({ baseURL }, use) => use(baseURL ?? process.env.REGAIN_URL),

  extraHTTPHeaders: ({ extraHTTPHeaders }, use) => use({ ...ownAddressHeader(), ...extraHTTPHeaders }),

  // Chromium reports a violation of the content security policy as a console error too.
  context: async ({ context, expectedErrors }, use) => {
    const errors: string[] = [];
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    context.on("weberror", (fault) => errors.push(fault.error().message));
    await use(context);
    const unexpected = errors.filter((error) => !expectedErrors?.test(error));
    expect(unexpected, "errors in the browser's console").toEqual([]);
  },

  demo: async ({ baseURL, staging }, use) => {
    if (!baseURL) throw new Error("Set REGAIN_URL, or Playwright's baseURL, to the URL of a running demo");
    await use(staging ? new Staging(baseURL, staging) : new Demo(baseURL));
  },

  customer: async ({ demo }, use) => use(await demo.saveCustomer()),

  recovery: ({ page, demo, customer }, use) => use(new Recovery(page, demo, customer)),
});
