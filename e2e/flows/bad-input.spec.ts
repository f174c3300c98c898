import { expect, paths } from "../kit";
import { encodeForm, transports } from "../support/forms";
import { test } from "./fixtures";

const chunked = { "transfer-encoding": "chunked" };
const withHeaders = (post, headers) => ({ ...post, headers: { ...post.headers, ...headers } });

for (const transport of transports) {
  test.describe(`in a ${transport} post`, () => {
    test("a bad value at any step is refused with its reason, and the recovery goes on", async ({
      walk,
      visitor,
    }) => {
      for (const step of ["identity", "questions", "send", "reset"] as const) {
        const { form } = await walk.to(step);
        const right = await walk.rightValues(form);
        const name = form.names[0];
        const cases = [
          ["a NUL", `${right[name]}\0`, /^input\.invalid$/],
          ["a file", { filename: "a.txt", content: right[name] }, /^input\.invalid$/],
          ["a repeated field", [right[name], right[name]], /^input\.invalid$/],
          ["a missing field", [], /\.missing$/],
          ["a blank", "  ", /\.missing$/],
          ["an oversized value", "x".repeat(1025), /^input\.tooLong$/],
        ];
        for (const [what, value, reason] of cases) {
          const reply = await visitor.submit(form, { ...right, [name]: value }, transport);
          expect(reply, `${what} at ${step}`).toMatchObject({
            status: 200,
            path: paths[step],
            error: expect.stringMatching(reason),
          });
        }
      }
      await walk.to("done");
    });

    test("a bad request is refused as a whole, and the recovery goes on", async ({ walk, visitor }) => {
      for (const step of ["identity", "questions"] as const) {
        const { form } = await walk.to(step);
        const right = await walk.rightValues(form);
        const post = encodeForm(form, right, transport);
        const huge = encodeForm(form, { ...right, padding: "x".repeat(65 * 1024) }, transport);
        const otherAction = (id) => JSON.parse(JSON.stringify(post).replace(/\b[0-9a-f]{42}\b/g, id));
        const cases = [
          ["an oversized body", huge, 413, "form.tooLarge"],
          ["an oversized chunked body", withHeaders(huge, chunked), 413, "form.tooLarge"],
          ["a foreign origin", withHeaders(post, { origin: "https://other.example" }), 403, "form.foreign"],
          ["a null origin", withHeaders(post, { origin: "null" }), 403, "form.foreign"],
          ["a cut-off body", { ...post, body: post.body.slice(0, -60) }, 400, "form.outdated"],
          ["a body of noise", { ...post, body: "noise" }, 400, "form.outdated"],
          ["an empty body", { ...post, body: "" }, 400, "form.outdated"],
          ["an empty chunked body", withHeaders({ ...post, body: "" }, chunked), 400, "form.outdated"],
          ["no boundary", withHeaders(post, { "content-type": "multipart/form-data" }), 400, "form.outdated"],
        ];
        for (const [what, request, status, error] of cases) {
          const reply = await visitor.follow(await visitor.send(form.path, request));
          expect
            .soft({ status: reply.status, error: reply.error }, `${what} at ${step}`)
            .toEqual({ status, error });
        }
        // To a fetch, Next answers these itself, in words that its script knows.
        for (const request of [
          withHeaders(post, { "content-type": "text/plain" }),
          otherAction(`60${"0".repeat(40)}`),
          otherAction("nonsense"),
        ]) {
          const { status, error } = await visitor.follow(await visitor.send(form.path, request));
          expect([400, 409]).toContain(status);
          if (transport === "plain") expect(error).toBe("form.outdated");
        }
        expect((await visitor.open(paths.identity)).path).toBe(paths[step]);
      }
      await walk.to("send");
    });

    test("a chunked body within the limit is accepted", async ({ walk, visitor }) => {
      const { form } = await walk.to("identity");
      const post = encodeForm(
        form,
        { padding: "x".repeat(62 * 1024), ...(await walk.rightValues(form)) },
        transport,
      );
      expect((await visitor.send(form.path, withHeaders(post, chunked))).redirect).toBe(paths.questions);
    });
  });
}

test("a post without an origin is refused if the browser calls it cross-site", async ({ demo }) => {
  const post = (site) =>
    fetch(`${demo.url}/recover/time`, { method: "POST", headers: { "sec-fetch-site": site } });
  expect([(await post("cross-site")).status, (await post("same-origin")).status]).toEqual([403, 200]);
});

test("a post that Next forwards from another page is refused", async ({ walk, visitor }) => {
  const { form } = await walk.to("identity");
  const post = encodeForm(form, await walk.rightValues(form), "fetch");
  const { status, error } = await visitor.send(form.path, withHeaders(post, { "x-action-forwarded": "1" }));
  expect([status, error]).toEqual([400, "form.outdated"]);
});

test("a post that names no action is refused, not shown a blank form", async ({ walk, visitor }) => {
  const { form } = await walk.to("identity");
  const right = await walk.rightValues(form);
  const typed = (type, body) => ({ method: "POST", headers: { "content-type": type }, body });
  for (const post of [
    encodeForm({ ...form, defaults: {} }, right),
    typed("application/x-www-form-urlencoded", `${new URLSearchParams(right)}`),
    typed("application/json", JSON.stringify(right)),
    { method: "POST" },
  ]) {
    const reply = await visitor.follow(await visitor.send(form.path, post));
    expect.soft([reply.status, reply.error], JSON.stringify(post.headers)).toEqual([400, "form.outdated"]);
  }
});

test("an action that is called with other arguments than a form refuses them", async ({ walk, visitor }) => {
  for (const form of (await walk.to("questions")).forms) {
    for (const body of ["[]", "[null,null]", '["text",{"get":1}]']) {
      const post = withHeaders({ ...encodeForm(form, {}, "fetch"), body }, { "content-type": "text/plain" });
      const reply = await visitor.follow(await visitor.send(form.path, post));
      expect.soft(reply.error, body).toBe("form.outdated");
    }
  }
  await walk.to("send");
});

test("a route other than a form's gets a chunked body whole", async ({ visitor, customer }) => {
  const reply = await visitor.send("/dev/customers", {
    method: "POST",
    headers: chunked,
    body: JSON.stringify(customer),
  });
  expect(reply.status).toBe(200);
});

test("a tampered cookie counts as none, and the true one still works", async ({ walk, visitor }) => {
  const { form } = await walk.to("questions");
  const seal = visitor.cookies.get("regain_recovery");
  const flipped = `${seal.slice(0, 120)}${seal[120] === "A" ? "B" : "A"}${seal.slice(121)}`;
  for (const value of [
    flipped,
    seal.slice(0, -20),
    "noise",
    "%00",
    "%E0%A4%A",
    "Fe26.2*******~2",
    "x".repeat(4000),
  ]) {
    const forger = visitor.copy();
    forger.cookies.set("regain_recovery", value);
    const landing = { status: 200, path: paths.identity };
    expect(await forger.open(paths.questions), value).toMatchObject(landing);
    expect(await forger.submit(form, await walk.rightValues(form)), value).toMatchObject(landing);
  }
  await walk.to("send");
});

test("a recovery's cookie does not sign anyone in", async ({ walk, visitor }) => {
  await walk.to("done");
  visitor.cookies.set("regain_session", visitor.cookies.get("regain_recovery"));
  expect((await visitor.open("/account")).path).toBe("/sign-in");
});

test("an odd path, method or header never gets a 500", async ({ visitor }) => {
  const requests = [
    ...[
      "/%",
      "/recover/%00",
      "/recover/%E0%A4%A",
      "//",
      "/problem/constructor",
      "/problem/%25",
      "/_next/static/none.js",
      "/_next/image?url=/icon.svg&w=64&q=75",
      "/dev/messages?to=%00",
    ].map((path) => [path]),
    ...["HEAD", "PUT", "DELETE", "OPTIONS", "PATCH", "TRACE"].map((method) => [paths.identity, { method }]),
    ...[
      { rsc: "1", "next-router-state-tree": "noise" },
      { host: "[" },
      { "x-forwarded-proto": "noise, x" },
      { "x-forwarded-port": "x" },
      { "next-action": "x" },
    ].map((headers) => [paths.identity, { headers }]),
    ["/nowhere", { method: "POST" }],
    ["/healthz", { method: "POST" }],
    ["/icon.svg", { method: "POST" }],
    ["/icon.svg", { headers: { range: "bytes=9999-" } }],
    ["/icon.svg", { headers: { "if-match": '"other"' } }],
    ["/dev/customers", { method: "POST", headers: chunked, body: "" }],
    ["/dev/customers", { method: "POST", headers: chunked, body: "{}" }],
  ];
  for (const [path, request] of requests) {
    const reply = await visitor.send(path, request);
    expect.soft(reply.status, `${path} ${JSON.stringify(request)}`).toBeLessThan(500);
  }
});

test("a mistyped address says so without JavaScript too", async ({ visitor }) => {
  for (const path of ["/nowhere", "/unpause/nowhere", "/problem/nowhere"]) {
    const { status, body } = await visitor.open(path);
    expect([status, body.includes("<h1")], path).toEqual([404, true]);
  }
});

test("a TRACE request finds no page", async ({ visitor }) => {
  expect((await visitor.send(paths.identity, { method: "TRACE" })).status).toBe(404);
});

test("a test control names what is wrong with its input", async ({ demo, customer }) => {
  await expect(demo.saveCustomer({ dateOfBirth: "1984-02-30" })).rejects.toThrow(
    "dateOfBirth: must be a real date",
  );
  await expect(demo.expire(customer, "code")).rejects.toThrow("the customer has no code");
  await expect(demo.expire({ ...customer, username: "no\0body" }, "code")).rejects.toThrow(
    "no customer has it",
  );
});
