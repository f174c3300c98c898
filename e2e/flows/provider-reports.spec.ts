import { Demo, expect, test } from "../kit";
import { startResend } from "../stand-ins/resend";
import { startTwilio } from "../stand-ins/twilio";
import { startInstance } from "../support/instance";
import { Visitor } from "../support/visitor";
import { Walk } from "../support/walk";

test("a signed bounce and a signed status callback each reach the customer's recovery", async () => {
  await using resend = await startResend();
  await using twilio = await startTwilio();
  await using site = await startInstance({ env: { ...resend.env, ...twilio.env } });
  const demo = new Demo(site.url);
  const visitor = new Visitor({ origins: [site.url] });
  const walk = new Walk(visitor, await demo.saveCustomer({ phone: "+12025550143" }), demo);
  const readNews = async () => JSON.parse((await visitor.open("/recover/delivery")).body);
  await walk.to("reset");
  await expect.poll(() => resend.accepted).toHaveLength(1);

  for (const provider of ["resend", "twilio"]) {
    const post = (body) => fetch(`${site.url}/webhooks/${provider}`, { method: "POST", body });
    const unsigned = await post(new URLSearchParams({ MessageStatus: "failed" }));
    expect([unsigned.status, await unsigned.json()]).toEqual([401, { result: "bad_signature" }]);
    expect((await post("x".repeat(65 * 1024))).status).toBe(413);
  }
  expect(await readNews()).toEqual({});
  expect((await fetch(resend.webhook(site.url, resend.accepted[0]))).status).toBe(200);
  expect(await readNews()).toEqual({ trouble: "failed" });

  await visitor.submit((await visitor.open("/recover/send")).form, { channel: "sms" });
  await expect.poll(() => twilio.accepted).toHaveLength(1);
  expect(await readNews()).toEqual({});
  expect((await fetch(twilio.callback(twilio.accepted[0]))).status).toBe(200);
  expect(await readNews()).toEqual({ trouble: "failed" });
});
