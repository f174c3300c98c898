import { expect, test } from "vitest";
import { startSmtp } from "@/e2e/stand-ins/smtp";
import { startTokenEndpoint } from "@/e2e/stand-ins/token-endpoint";
import { checkProviders } from "@/lib/operation/doctor/providers";
import { drain, openBedFor, queueCode, watchLog } from "../testing/outbox";

test.each([
  ["client_credentials", 3599, 1],
  ["refresh_token", 3599, 1],
  ["client_credentials", 30, 2],
])("by %s, with tokens that last %i s, two emails take %i", async (grant, lifeSeconds, requests) => {
  await using endpoint = await startTokenEndpoint({ grant, lifeSeconds });
  await using smtp = await startSmtp({ tokens: endpoint.tokens });
  await using bed = await openBedFor([smtp, endpoint]);
  for (const _ of [1, 2]) await queueCode(bed).then(() => drain(bed));
  expect(smtp.accepted).toHaveLength(2);
  expect(smtp.logins).toEqual(Array(2).fill({ overTls: true }));
  expect(endpoint.calls).toHaveLength(requests);
});

test("a token that was revoked is replaced", async () => {
  await using endpoint = await startTokenEndpoint();
  await using smtp = await startSmtp({ tokens: endpoint.tokens });
  await using bed = await openBedFor([smtp, endpoint]);
  await queueCode(bed).then(() => drain(bed));
  endpoint.tokens.clear();
  await queueCode(bed);
  expect(await drain(bed)).toMatchObject(Array(2).fill({ status: "sent", attempts: 1 }));
});

test.each(["unavailable", "hang"])("a token endpoint's %s is retried", async (fault) => {
  await using endpoint = await startTokenEndpoint();
  await using smtp = await startSmtp({ tokens: endpoint.tokens });
  await using bed = await openBedFor([smtp, endpoint], { timeoutSeconds: 3 });
  endpoint.failNext(fault);
  await queueCode(bed);
  expect(await drain(bed)).toMatchObject([{ status: "sent" }]);
  expect(endpoint.calls).toHaveLength(2);
});

test("a wrong client secret needs the operator, and doctor names it", async () => {
  await using endpoint = await startTokenEndpoint();
  await using smtp = await startSmtp({ tokens: endpoint.tokens });
  await using bed = await openBedFor([smtp, endpoint, { env: { SMTP_OAUTH_CLIENT_SECRET: "wrong" } }]);
  const log = watchLog(bed);
  await queueCode(bed);
  expect(await drain(bed)).toMatchObject([{ status: "failed", failure: "oauth_invalid_client" }]);
  expect(log).toEqual([expect.stringMatching(/^error .* provider needs the operator/)]);
  expect(await checkProviders(bed)).toMatchObject([
    { ok: false, advice: expect.stringMatching(/SMTP_OAUTH_.*invalid_client/) },
  ]);
});

test("doctor tells a refused token from a refused password", async () => {
  await using endpoint = await startTokenEndpoint();
  await using smtp = await startSmtp({ tokens: new Set() });
  await using bed = await openBedFor([smtp, endpoint]);
  expect(await checkProviders(bed)).toMatchObject([
    { ok: false, advice: expect.stringContaining("refused the access token") },
  ]);
});
