import { expect, newPassword, test } from "../kit";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    for (const channel of ["email", "sms"] as const) {
      test(`a customer resets their password by ${channel}`, async ({ recovery, customer, demo }) => {
        await recovery.identity.open();
        await recovery.identity.submit(customer);
        await recovery.questions.submit(customer);
        await recovery.send.submit(channel);
        await recovery.reset.submit(await recovery.waitForCode(channel), newPassword);
        await recovery.done.expectShown();

        await recovery.account.open();
        await recovery.signIn.submit(customer.username, customer.password);
        await recovery.signIn.expectError("signIn.wrong");
        await recovery.signIn.submit(customer.username, newPassword);
        await recovery.account.expectShown();

        for (const address of [customer.email, customer.phone]) {
          const { text } = await demo.waitForMessage(address, "password-changed");
          expect(text).not.toContain(newPassword);
        }

        await recovery.account.signOut();
        await recovery.signIn.expectShown();
        await recovery.account.open();
        await recovery.signIn.expectShown();
      });
    }
  });
}
