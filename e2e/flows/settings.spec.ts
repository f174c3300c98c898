import { identityFields } from "@/lib/rules/identity/fields";
import { Demo, expect, paths, type Wording } from "../kit";
import { type Instance, startInstance } from "../support/instance";
import { test as base, walkAt } from "./fixtures";

const signIn = { url: "https://example.com/login", changePasswordUrl: "https://example.com/password" };

// Each label, button and question becomes a text that says nothing, and is full of others' syntax.
function reword({ messages }: Wording): Record<string, string> {
  const keys = Object.keys(messages).filter((key) => !messages[key].includes("{"));
  return Object.fromEntries(keys.map((key, position) => [key, `It''s (${position}) $& "*"`]));
}

const test = base.extend<object, { site: Instance }>({
  site: [
    async ({ browserName: _ }, use) => {
      await using site = await startInstance({
        env: { TRUSTED_PROXY_HOPS: "1" },
        config: {
          identity: { fields: identityFields },
          wording: { en: reword(await new Demo(process.env.REGAIN_URL).wording("en")) },
          signIn,
          limits: { mismatchesPerUsernameAndAddress: { max: 1 } },
        },
      });
      await use(site);
    },
    { scope: "worker", timeout: 90_000 },
  ],
  baseURL: ({ site }, use) => use(site.url),
});

// One worker runs these, so that they share one instance.
test.describe.configure({ mode: "default" });

test("a company can ask for all nine details, and they forgive spelling", async ({ recovery, customer }) => {
  await recovery.identity.open();
  await expect(recovery.identity.page.getByRole("textbox")).toHaveCount(11);
  await recovery.identity.submit({
    ...customer,
    username: ` ${customer.username.toUpperCase()} `,
    email: customer.email.toUpperCase(),
    lastName: "okafor",
    dateOfBirth: "1984-March-27",
    accountNumber: "0048 2913",
    customerNumber: "c10442",
    ssn: "000123456",
    postalCode: "02139-4307",
    streetNumber: "12 b",
  });
  await recovery.questions.expectShown();
});

test("the kit follows any rewording, and the last page leads to the company's sign-in", async ({
  recovery,
  request,
}) => {
  await recovery.startAt("done");
  await expect(recovery.done.heading).toHaveText(/^It's \(\d+\)/);
  await expect(await recovery.done.link("done.next")).toHaveAttribute("href", signIn.url);
  const forManagers = await request.get("/.well-known/change-password", { maxRedirects: 0 });
  expect(forManagers.headers().location).toBe(signIn.changePasswordUrl);
});

test("each of the nine details must match", async ({ site, customer }) => {
  for (const field of identityFields) {
    const wrong = field === "dateOfBirth" ? "1984-03-26" : `9${customer[field]}`;
    const walk = walkAt(site.url, { ...customer, [field]: wrong });
    await expect(walk.to("questions"), field).rejects.toThrow("identity.mismatch");
  }
});

test("behind one trusted proxy, the client is the last address in X-Forwarded-For", async ({
  site,
  customer,
}) => {
  const from = (chain: string, details = {}) =>
    walkAt(site.url, { ...customer, ...details }, { headers: { "x-forwarded-for": chain } }).to("questions");
  await expect(from("192.0.2.1, 198.51.100.7", { lastName: "Other" })).rejects.toThrow("identity.mismatch");
  await expect(from("192.0.2.2, 198.51.100.7:4711")).rejects.toThrow("limit.reached");
  expect((await from("198.51.100.7, 198.51.100.8")).path).toBe(paths.questions);
});
