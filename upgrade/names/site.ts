import { inventCustomer } from "@/e2e/kit/customer";
import type { Build, Site } from "../support/build";
import { startProviders } from "../support/providers";
import { waitFor } from "../support/wait";
import { fieldsOf } from "./json-fields";
import { noteJsonOutput } from "./json-output";
import { findAll, type Note } from "./note";
import { noteRoutes } from "./routes";
import { takeTour } from "./tour";

const metricsToken = "a-sample-token-for-metrics";

const config = {
  brand: { logo: "logo.png", emailLogo: "logo.png" },
  identity: {
    // biome-ignore format: one list
    fields: ["username", "email", "lastName", "dateOfBirth", "accountNumber", "customerNumber", "ssn", "postalCode", "streetNumber"],
  },
  limits: { wrongAnswersPerAccount: { max: 1 } },
  password: { history: 2 },
};

/** The names that show only while a site runs and has data. */
export async function noteSite(note: Note, build: Build, databaseUrl: string): Promise<void> {
  await using providers = await startProviders();
  const { WEBHOOK_URL = "", WEBHOOK_SECRET = "" } = providers.env;
  const env = {
    DATABASE_URL: databaseUrl,
    // With two, `rotate` has an old key to report on.
    REGAIN_SECRET: "a sample secret for collecting names,an older sample secret for collecting names",
    METRICS_TOKEN: metricsToken,
    WEBHOOK_URL,
    WEBHOOK_SECRET,
  };
  const setup = { env, config, files: { "logo.png": "" } };
  const customer = inventCustomer({ phone: "+12025550143" });
  {
    await using site = await build.serve("demo", setup);
    await noteRoutes(note, build, site);
    await takeTour(note, site, customer);
    await noteMetrics(note, site);
    await waitFor("the events of a change and a reset", () => providers.events.length >= 2);
  }
  for (const event of providers.events) note("webhook events", fieldsOf(event), event.type);
  // Without providers, the help desk would list no destinations.
  await noteJsonOutput(note, build, { ...setup, env: { ...providers.env, ...env } }, customer);
}

/** Regain's own metrics, with their types and labels. Node's vary by platform. */
async function noteMetrics(note: Note, site: Site): Promise<void> {
  const response = await fetch(`${site.url}/metrics`, {
    headers: { authorization: `Bearer ${metricsToken}` },
  });
  const text = await response.text();
  note("metrics", findAll(text, /^# TYPE (regain_.*)$/gm));
  for (const [, name, labels = ""] of text.matchAll(/^(regain_\w+)\{(.*)\}/gm)) {
    note("metrics", labels.replaceAll('"', "").split(","), name);
  }
}
