import type { Build } from "../support/build";
import { toImportRow } from "../support/csv";
import type { Fixture } from "../support/fixture";
import { startProviders } from "../support/providers";
import { enrolled, imported, sample } from "./customers";
import * as scenes from "./scenes";
import { importRows, type Stage } from "./stage";

const secrets = {
  old: "an old sample secret for the upgrade test only",
  new: "a new sample secret for the upgrade test only",
  enrolLink: "a sample link secret for the upgrade test only",
};

const config = { password: { history: 3 }, delivery: { perSecond: { resend: 100 } } };

/** Uses the release as customers and staff would. It ends halfway through a rotation, with data under both keys. */
export async function fillDatabase(build: Build, url: string): Promise<Omit<Fixture, "commit" | "frozenAt">> {
  await using providers = await startProviders();
  function stageWith(...keys: string[]): Stage {
    const env = {
      ...providers.env,
      DATABASE_URL: url,
      REGAIN_SECRET: keys.join(),
      ENROL_LINK_SECRET: secrets.enrolLink,
      // The audit log would otherwise name whoever runs this script.
      SUDO_USER: "sample-staff",
    };
    return { build, providers, setup: { env, config } };
  }
  const [before, after] = [stageWith(secrets.old), stageWith(secrets.new, secrets.old)];
  const disabled = sample("disabled", { disabled: true });
  const rows = [
    ...enrolled.map(({ customer }) => toImportRow(customer)),
    ...imported.map(({ row }) => row),
    toImportRow(disabled),
  ];

  await importRows(
    before,
    rows.filter((_, position) => position % 2 === 0),
  );
  const demo = await scenes.visitDemo(before);
  const pendingWrite = await scenes.dieDuringWrite(before);
  await using first = await build.serve("start", before.setup);
  const underOldKey = await scenes.reachStep4(before, first, "old", "email");
  const signedIn = await scenes.signIn(before, first);
  const pass = await scenes.issuePass(before);
  const paused = await scenes.runOutOfTries(before, first);
  const history = await scenes.changePassword(before, first);
  const links = await scenes.followLink(before, first);
  await first.stop();

  await importRows(
    after,
    rows.filter((_, position) => position % 2 === 1),
  );
  await using second = await build.serve("start", after.setup);
  const underNewKey = await scenes.reachStep4(after, second, "new", "sms");
  const queued = await scenes.queueMessages(after, second);
  await second.stop();

  return {
    ...{
      config,
      secrets,
      enrolled,
      disabled,
      signedIn,
      pass,
      paused,
      history,
      links,
      queued,
      pendingWrite,
      demo,
    },
    imported: imported.map(({ format, customer }) => ({ format, customer })),
    atStep4: [underOldKey, underNewKey],
    audit: JSON.parse(await build.run(["audit", "--json"], after.setup)),
  };
}
