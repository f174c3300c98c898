import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { serveOnLoopback } from "@/e2e/stand-ins/http";
import { encodeForm } from "@/e2e/support/forms";
import { Deployment } from "./support/deployment";
import { logOf } from "./support/leaks";

test("on SIGTERM readyz fails, and a running request and a running send both finish", async () => {
  const providerAnswer = Promise.withResolvers();
  await using provider = await serveOnLoopback(() => providerAnswer.promise);
  await using site = await Deployment.open();
  const instance = await site.start({ RESEND_BASE_URL: provider.url, DRAIN_SECONDS: "2" });
  const [waiting, typing] = (await site.addCustomers(2)).map((customer) => site.walk(customer, [instance]));
  const readiness = () =>
    fetch(`${instance.url}/readyz`).then(
      ({ status }) => status,
      () => "closed",
    );

  const { form } = await typing.to("identity");
  const { headers, body } = encodeForm(form, await typing.rightValues(form));
  const post = request(instance.url + form.path, {
    method: "POST",
    headers: { ...headers, origin: instance.url, expect: "100-continue" },
  });
  await once(post, "continue");
  await waiting.to("reset");
  await expect.poll(() => provider.calls).toHaveLength(1);
  expect(await readiness()).toBe(200);

  instance.process.kill("SIGTERM");
  await expect.poll(readiness).toBe(503);
  await expect.poll(readiness).toBe("closed");
  const [reply] = await once(post.end(body), "response");
  expect(reply.resume().headers.location).toBe("/recover/questions");
  await expect.poll(() => logOf(instance).map(({ msg }) => msg)).toContain("requests finished");
  providerAnswer.resolve({ status: 200, json: { id: "accepted" } });

  expect(await instance.exited).toBe(0);
  expect([...(await site.db.$client`select status from regain.messages`)]).toEqual([{ status: "sent" }]);
});
