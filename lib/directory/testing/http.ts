import { type Interference, ReferenceDirectory } from "@/e2e/stand-ins/directory-api";
import type { Call } from "@/e2e/stand-ins/http";
import { openTestBed } from "@/lib/testing";
import { documentedBlock } from "@/lib/testing/documented";
import type { Fixture } from "./contract";

export type ApiFixture = Fixture & AsyncDisposable & { calls: Call[] };

type Options = { interfere?: Interference; timeoutSeconds?: number; secret?: string };

/** The reference server, and Regain set up for it as the guide says. */
export async function openApiFixture({ interfere, secret, ...settings }: Options = {}): Promise<ApiFixture> {
  const company = new ReferenceDirectory();
  const server = await company.serve(interfere);
  const config = JSON.parse(documentedBlock("user-store-http.md", "json"));
  Object.assign(config.directory, settings);
  const env = {
    DIRECTORY_URL: `${server.url}/regain`,
    DIRECTORY_SECRET: secret ?? company.secret,
    LOG_LEVEL: "silent",
  };
  const bed = await openTestBed({ config, env });
  const close = (): Promise<void> => bed.close().then(server.close);
  return {
    bed,
    calls: server.calls,
    add: (customer) => company.add(customer),
    change: ({ id }, change) => company.change(id, change),
    accepts: ({ id }, password) => company.accepts(id, password),
    close,
    [Symbol.asyncDispose]: close,
  };
}
