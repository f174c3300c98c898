import { expect } from "@playwright/test";
import { type Customer, newPassword } from "../kit/customer";
import type { Recovery } from "../kit/recovery";

const secondPassword = "saddle comet thimble prairie";

/**
 * Takes every way in, under examples/roll-out. The customer has no last name and no questions, and a
 * stranger has paused them. They reset, set questions, forget the answers, and reset again by waiting.
 */
export async function takeEveryWayIn(
  recovery: Recovery,
  customer: Customer,
  expectPassword: (password: string) => Promise<void>,
): Promise<void> {
  const { identity, questions, send, reset, done } = recovery;

  await recovery.pause();
  await identity.open();
  await identity.submit(customer);
  await identity.expectError("limit.reached");
  await identity.askForLink();
  await recovery.confirmLink("pause-link");
  await identity.submit(customer);
  await send.expectShown();
  await expect(send.page.locator(".progress li")).toHaveCount(3);
  await recovery.goOn("send", "done");
  await expectPassword(newPassword);
  await done.setQuestions(customer);

  await identity.open();
  await identity.submit(customer);
  await questions.askForPass();
  await recovery.expire("passWait");
  const pass = await recovery.waitForPass();
  await questions.submitPass(pass);
  await send.submit();
  await reset.submit(await recovery.waitForCode("email", 2), secondPassword);
  await expect(done.action("set-questions")).toBeVisible();
  await expectPassword(secondPassword);
}
