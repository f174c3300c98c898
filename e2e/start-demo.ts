import { startInstance } from "./support/instance";

/** The demo that the flows share, unless REGAIN_URL names one that is running. */
export default async function startDemo(): Promise<(() => Promise<unknown>) | undefined> {
  if (process.env.REGAIN_URL) return undefined;
  // West of UTC, a calendar date that is mistaken for an instant comes out a day early.
  const demo = await startInstance({ env: { TZ: "America/Los_Angeles" } });
  process.env.REGAIN_URL = demo.url;
  return () => demo.stop();
}
