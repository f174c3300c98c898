import { directionOf, languages } from "@/lib/rules/languages";
import { expect, test } from "../kit";

test.use({ trace: "off" });

for (const language of languages.filter((language) => language !== "en")) {
  test.describe(`a browser that asks for "${language}"`, () => {
    test.use({ locale: language, javaScriptEnabled: false });

    test("gets pages and email in it, and the kit follows", async ({ recovery, page, demo, customer }) => {
      await recovery.startAt("done");
      await expect(page.locator(`html[lang=${language}]`)).toHaveAttribute("dir", directionOf(language));
      const { subject } = await demo.waitForMessage(customer.email, "code");
      expect(subject).toBe(await recovery.done.say("email.code.subject"));
      expect(subject).not.toBe((await demo.wording("en")).messages["email.code.subject"]);
    });
  });
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test.describe("in a British browser", () => {
      test.use({ locale: "en-GB" });

      test("the day comes first in the inputs, the hint and the error", async ({ page }) => {
        await page.goto("/recover");
        await expect(page.locator("input[name^=dateOfBirth]").first()).toHaveAttribute(
          "name",
          "dateOfBirth.day",
        );
        await expect(page.getByText("For example, 21 6 1990")).toBeVisible();
        await page.getByRole("button", { name: "Continue" }).click();
        await expect(page.getByRole("link", { name: "Enter the day, month and year" })).toHaveAttribute(
          "href",
          /day/,
        );
      });
    });

    test("the language switch keeps the recovery, and the code follows it", async ({
      recovery,
      demo,
      customer,
    }) => {
      await recovery.startAt("questions");
      await recovery.questions.follow("questions.forgotten");
      await (await recovery.questions.field("pass.label")).waitFor();
      await recovery.questions.switchLanguage("ar");
      await recovery.questions.follow("pass.back");
      await recovery.goOn("questions", "reset");
      const { subject } = await demo.waitForMessage(customer.email, "code");
      expect(subject).toBe((await demo.wording("ar")).messages["email.code.subject"]);
      await recovery.reset.switchLanguage("ja");
      await recovery.goOn("reset", "done");
    });
  });
}
