import { jwtVerify } from "jose";
import { expect, test } from "vitest";
import { serveOnLoopback } from "@/e2e/stand-ins/http";
import { enrolmentLink, hasEnrolled, RegainError, reportSignIn } from "./index";

const secret = "a secret shared with the company's sité";
const regain = { appUrl: "https://example.com", secret };
const claimsOf = async (jwt) => (await jwtVerify(jwt, Buffer.from(secret))).payload;

test.each([
  ["https://example.com", "https://example.com/enrol"],
  ["https://example.com/help", "https://example.com/help/enrol"],
  [new URL("https://example.com:8443/a/b/?c#d"), "https://example.com:8443/a/b/enrol"],
])("a link for %s starts with %s", (appUrl, start) => {
  expect(enrolmentLink({ appUrl, secret }, "7").split("?token=")[0]).toBe(start);
});

test("each link has its own id, lasts five minutes, and names the customer as text", async () => {
  const links = ["7", 7, 7n].map((id) => new URL(enrolmentLink(regain, id)));
  const all = await Promise.all(links.map(({ searchParams }) => claimsOf(searchParams.get("token"))));
  for (const claims of all)
    expect(claims).toMatchObject({ sub: "7", aud: "regain-enrol", exp: claims.iat + 300 });
  expect(new Set(all.map(({ jti }) => jti)).size).toBe(3);
});

test.each([undefined, null, "", {}, Number.NaN, 2 ** 53])("%o is no account id", (id) => {
  expect(() => enrolmentLink(regain, id)).toThrow("accountId must be");
});

test.each([
  ["secret", undefined],
  ["secret", "x".repeat(31)],
  ["appUrl", undefined],
  ["appUrl", "example.com:3000"],
])("a %s of %o is refused by name", (name, value) => {
  expect(() => enrolmentLink({ ...regain, [name]: value }, "7")).toThrow(`${name} must be`);
});

test("each call has its own method, path and audience, and the id is only in the token", async () => {
  await using server = await serveOnLoopback(() => ({ status: 200, json: { enrolled: false } }));
  const settings = { appUrl: `${server.url}/help/`, secret };
  expect([await hasEnrolled(settings, "7"), await reportSignIn(settings, "7")]).toEqual([
    false,
    { enrolled: false },
  ]);
  const seen = server.calls.map(async ({ method, path, headers }) => {
    const { sub, aud } = await claimsOf(headers.authorization.replace("Bearer ", ""));
    return `${method} ${path} ${aud} ${sub}`;
  });
  expect(await Promise.all(seen)).toEqual([
    "GET /help/enrol/status regain-status 7",
    "POST /help/enrol/signed-in regain-signed-in 7",
  ]);
});

test.each([
  ["Regain's error", { status: 404, json: { error: "customer.unknown", message: "…" } }, "customer.unknown"],
  ["another site's page", { status: 200, json: { enrolled: "no" } }, "reply.unexpected"],
  ["an empty reply", { status: 204 }, "reply.unexpected"],
  ["a redirect", { status: 307, headers: { location: "/moved" } }, "reply.unexpected"],
  ["a dropped connection", "hang-up", "reply.missing"],
  ["silence", "hang", "reply.missing"],
])(
  "%s is an error, never an answer",
  async (_, answer, code) => {
    await using server = await serveOnLoopback(() => answer);
    const fault = await hasEnrolled({ appUrl: server.url, secret, timeoutSeconds: 2 }, "7").catch(
      (error) => error,
    );
    expect(fault).toBeInstanceOf(RegainError);
    expect([fault.code, fault.status, server.calls.length]).toEqual([code, answer.status, 1]);
  },
  10_000,
);
