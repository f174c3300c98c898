import { expect, test } from "vitest";
import { newPassword } from "@/e2e/kit/customer";
import { startSmtp } from "@/e2e/stand-ins/smtp";
import { Visitor } from "@/e2e/support/visitor";
import { Walk } from "@/e2e/support/walk";
import { Deployment, waitForCodeIn } from "./support/deployment";

test("the code and the notice arrive by SMTP, after STARTTLS and a login", async () => {
  await using smtp = await startSmtp();
  await using site = await Deployment.open();
  const { url } = await site.start({ ...smtp.env, RESEND_API_KEY: "", RESEND_WEBHOOK_SECRET: "" });
  const [customer] = await site.addCustomers(1);
  const waitForCode = () => waitForCodeIn(smtp.accepted, customer.email);
  const walk = new Walk(new Visitor({ origins: [url] }), customer, { waitForCode });

  await walk.to("done");
  expect(await walk.canSignIn(newPassword)).toBe(true);
  await expect.poll(() => smtp.accepted).toMatchObject(Array(2).fill({ to: customer.email, overTls: true }));
});
