import { Demo, expect, test } from "../kit";
import { startInstance } from "../support/instance";
import { walkAt } from "./fixtures";
import { expectAccessible, expectToFit } from "./inspect";

test("a supervisor sees a reset on the next load, and fills the demo with sample traffic", async ({
  page,
}) => {
  await using site = await startInstance();
  const resets = page.locator("[data-figure=resets]");
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`${site.url}/desk`);
  await page.locator("[data-action=sign-in-supervisor]").click();
  await page.getByRole("link", { name: "Overview" }).click();
  await expect(resets).toHaveText("0");
  await expectAccessible(page);

  await walkAt(site.url, await new Demo(site.url).saveCustomer()).to("done");
  await page.getByRole("link", { name: "24 hours" }).click();
  await expect(resets).toHaveText("1");

  await page.locator("[data-action=add-sample-traffic]").click();
  // Storing and counting a month takes seconds, and far longer on a busy machine.
  await expect(page.getByText("made-up sample traffic")).toBeVisible({ timeout: 60_000 });
  await expect(resets).toHaveText(/^\d,\d{3}$/);
  for (const table of await page.getByText("as a table").all()) await table.press("Enter");
  await expect(page.getByRole("table")).toHaveCount(4);
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
    await expectToFit(page);
  }
});

test("an agent can neither see the overview nor add sample traffic", async ({ demo, customer }) => {
  async function signIn(role) {
    const { visitor } = walkAt(demo.url, customer);
    const { forms } = await visitor.open("/desk");
    await visitor.submit(forms.find(({ defaults }) => defaults.role === role));
    return visitor;
  }
  const [agent, supervisor] = [await signIn("agent"), await signIn("supervisor")];
  const { forms } = await supervisor.open("/desk/overview");
  expect((await agent.open("/desk/overview")).path).toBe("/desk");
  expect((await agent.submit(forms[1])).path).toBe("/desk");
  expect((await supervisor.open("/desk/overview")).body).not.toContain("made-up sample traffic");
});
