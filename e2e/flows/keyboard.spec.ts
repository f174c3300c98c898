import { expect, identityOf, newPassword, test } from "../kit";
import { hydrated } from "./hydrated";
import { expectAccessible, expectToFit } from "./inspect";

const conditions = {
  "at 320 px": { viewport: { width: 320, height: 568 } },
  // What a browser makes of a window of 1280 by 720.
  "at 200% zoom": { viewport: { width: 640, height: 360 }, deviceScaleFactor: 2 },
  "in forced colours": { contextOptions: { forcedColors: "active" } },
};

test.use({ trace: "off" });

async function tabTo(target) {
  const isFocused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 20 && !(await isFocused()); presses++) {
    await target.page().keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
  await expect(target).toBeInViewport();
  await expect(target).toHaveCSS("outline-style", "solid");
}

for (const [condition, options] of Object.entries(conditions)) {
  test.describe(condition, () => {
    test.use(options);

    test("the whole journey works by keyboard, with the focus in sight", async ({
      page,
      recovery,
      customer,
    }) => {
      const { identity, questions, send, reset, done, signIn } = recovery;
      const { keyboard } = page;
      async function type(field, text) {
        await tabTo(field);
        await keyboard.insertText(text);
      }
      async function goOn(control, next) {
        await expectToFit(page);
        await tabTo(control);
        await keyboard.press("Enter");
        await next.expectShown();
      }

      await identity.open();
      await hydrated(page);
      await goOn(await identity.link("site.skip"), identity);
      for (const field of await page.getByRole("textbox").all()) {
        await type(field, identityOf(customer)[await field.getAttribute("name")]);
      }
      await goOn(await identity.button("form.continue"), questions);

      for (const { question, answer } of customer.questions) {
        await type(await questions.answerTo(question), answer);
      }
      await goOn(await questions.button("form.continue"), send);

      await tabTo(await send.choice("email"));
      await keyboard.press("ArrowDown");
      await goOn(await send.button("send.submit"), reset);

      await type(await reset.field("reset.code"), await recovery.waitForCode("sms"));
      await type(await reset.field("newPassword.label"), newPassword);
      await type(await reset.field("newPassword.confirm"), newPassword);
      // The gallery is checked without scripts, which draw the ticks and the strength.
      await page.getByText(await reset.say("newPassword.strength.strong"), { exact: true }).waitFor();
      if (options.viewport?.width === 320) await expectAccessible(page);
      await goOn(await reset.button("reset.submit"), done);
      await goOn(await done.link("done.next"), signIn);
    });
  });
}
