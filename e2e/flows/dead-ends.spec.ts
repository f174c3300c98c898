import { once } from "node:events";
import { createServer, request } from "node:http";
import { expect, newPassword, paths, Recovery } from "../kit";
import { test } from "./fixtures";

const expectProblem = (page, reason) =>
  expect(page.locator("[data-error]")).toHaveAttribute("data-error", reason);

/** A company's proxy, which edits the headers of every response. */
async function startProxy(target, edit) {
  const server = createServer((incoming, outgoing) => {
    const { method, headers, url: path } = incoming;
    const onward = request(target, { method, headers, path }, (reply) => {
      edit(reply.headers);
      reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
    });
    incoming.pipe(onward.on("error", () => outgoing.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    [Symbol.dispose]: () => void [server.close(), server.closeAllConnections()],
  };
}

const blockCookies = (headers) => delete headers["set-cookie"];

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("a browser that keeps no cookie is told so at once", async ({ page, demo, customer, recovery }) => {
      using proxy = await startProxy(demo.url, blockCookies);
      await page.goto(proxy.url + paths.identity);
      await recovery.identity.submit(customer);
      await expectProblem(page, "recovery.noCookie");

      await page.goto(`${proxy.url}/sign-in`);
      await recovery.signIn.submit(customer.username, customer.password);
      // With JavaScript, the account's first page arrives with the reply, so the next one is the first to tell.
      if (javaScriptEnabled) await page.getByRole("link", { name: "Change your password" }).click();
      await expect(page.locator(".notice")).toContainText("allow cookies");
    });

    test("a cookie that is lost at step 4 is explained", async ({ page, context, recovery }) => {
      await recovery.startAt("reset");
      const code = await recovery.waitForCode();
      await context.clearCookies();
      await recovery.reset.submit(code, newPassword);
      await expectProblem(page, "recovery.noCookie");
    });

    test("older tabs are told what a newer one did", async ({ recovery, customer }) => {
      await recovery.startAt("reset");
      const code = await recovery.waitForCode();
      const [second, third, newest] = [
        await recovery.openTab(),
        await recovery.openTab(),
        await recovery.openTab(),
      ];
      await newest.reset.page.getByRole("button", { name: "Start over" }).click();
      await newest.identity.expectShown();
      await recovery.reset.submit(code, newPassword);
      await expectProblem(recovery.reset.page, "recovery.ended");

      await newest.identity.submit(customer);
      await newest.questions.expectShown();
      await second.reset.submit(code, newPassword);
      await second.questions.expectShown();
      await expectProblem(second.reset.page, "form.replaced");
      await third.reset.page.getByRole("button", { name: "Start over" }).click();
      await expectProblem(third.reset.page, "form.replaced");
    });
  });
}

test.describe("behind a proxy that hides the referrer, without JavaScript", () => {
  test.use({ javaScriptEnabled: false });
  test("a reset goes through", async ({ page, demo, recovery }) => {
    using proxy = await startProxy(demo.url, (headers) =>
      Object.assign(headers, { "referrer-policy": "no-referrer" }),
    );
    await page.goto(proxy.url + paths.identity);
    await recovery.goOn("identity", "done");
    expect(page.url()).toBe(proxy.url + paths.done);
  });
});

test("a null Origin is accepted only if the browser says that the form was ours", async ({
  walk,
  visitor,
}) => {
  const { form } = await visitor.open(paths.identity);
  const postFrom = async (site) => {
    const headers = { origin: "null", ...(site && { "sec-fetch-site": site }) };
    const { path, error } = await visitor.copy({ headers }).submit(form, await walk.rightValues(form));
    return error ?? path;
  };
  expect(await Promise.all(["same-origin", "same-site", "cross-site", undefined].map(postFrom))).toEqual([
    paths.questions,
    ...Array(3).fill("form.foreign"),
  ]);
});

test("60 KB of the parent domain's cookies stop nothing, and far more get advice", async ({
  context,
  demo,
  recovery,
  visitor,
}) => {
  const cookies = Array.from({ length: 15 }, (_, at) => ({
    name: `c${at}`,
    value: "x".repeat(4000),
    url: demo.url,
  }));
  await context.addCookies(cookies);
  await recovery.startAt("done");

  const { status, body } = await visitor.send(paths.identity, {
    headers: { cookie: `c=${"x".repeat(200_000)}` },
  });
  expect([status, body]).toEqual([431, expect.stringContaining("Clear the cookies for this site")]);
});

test("a customer with one channel sees the wait after a failed code", async ({ page, demo }) => {
  const recovery = new Recovery(page, demo, await demo.saveCustomer({ phone: undefined }));
  await recovery.failDelivery("email");
  await recovery.startAt("reset");
  await expect(page.locator("[data-trouble=failed]")).toBeVisible();
  for (const step of [recovery.reset, recovery.send]) {
    await step.open();
    await expect(page.getByRole("timer")).toBeVisible();
  }
});

test("a session that has ended is explained at the sign-in page", async ({ page, recovery, customer }) => {
  await recovery.signIn.open();
  await recovery.signIn.submit(customer.username, customer.password);
  await recovery.account.expectShown();
  await recovery.startAt("done");
  await recovery.account.open();
  await expect(page.locator(".notice")).toContainText("We signed you out");
});

test("a notice in the URL can only choose among our own messages", async ({ visitor }) => {
  const errorAt = async (notice) => (await visitor.open(`${paths.identity}?notice=${notice}`)).error;
  expect(await Promise.all(["cookies", "constructor", "code.wrong"].map(errorAt))).toEqual([
    "recovery.noCookie",
    undefined,
    undefined,
  ]);
});
