import { afterAll, beforeAll, describe, expect, test } from "vitest";
import type { PresetName } from "@/lib/base/config/presets";
import { addEnrolled, type NewCustomer } from "@/lib/directory/testing/contract";
import {
  newPassword,
  oldPassword,
  openTestBed,
  type SampleCustomer,
  type TestBed,
  visitorAt,
} from "@/lib/testing";
import { runMariaDb } from "./mariadb";
import { createShopDatabase, runPostgres } from "./postgres";

export const awkwardPasswords = {
  quotes: `my dog's "walnut" harbour tiger`,
  backslashes: "walnut\\harbour \\' tiger\\",
  "outer spaces": "  walnut harbour tiger \u00a0 ",
  "decomposed letters": "cre\u0300me bru\u0302le\u0301e by the harbour",
  "wide letters": "ｗａｌｎｕｔ harbour ﬁg tiger",
  emoji: "walnut 🐈 harbour 👩‍👩‍👧 tiger",
  "72 bytes with quotes": "the tiger's walnut drifts past a harbour where nine lanterns glow at six",
  "over 72 bytes": "the tiger and a walnut drift past a harbour where nine lanterns glow until sunrise",
  "over 128 characters":
    "the tiger and a walnut drift past a harbour where nine lanterns glow until sunrise, while a quiet baker counts violet pebbles by the mill",
};

/** A login system, driven through its own code. Its actions are those of the scripts in `companies`. */
type Ask = <Answer>(action: string, details?: object) => Promise<Answer>;

type Setup = {
  preset: PresetName;
  database: "Postgres" | "MariaDB";
  /** Keys beside the preset. */
  directory?: object;
  env?: Record<string, string>;
  /** The awkward passwords that step 4 must refuse, with the reason. The login must accept the rest.
   * Without it none is tried, since the database makes no difference to the hash. */
  refuses?: Partial<Record<keyof typeof awkwardPasswords, string>>;
  /** Starts the system on an empty database. */
  start(url: string, running: AsyncDisposableStack): Promise<Ask>;
};

export type Site = {
  bed: TestBed;
  ask: Ask;
  add(details?: Partial<NewCustomer>): Promise<SampleCustomer>;
  /** The session, or null if the login refuses. */
  signIn(customer: SampleCustomer, password: string): Promise<string | null>;
  reset(customer: SampleCustomer, password?: string): Promise<string>;
};

async function openSite(setup: Setup, running: AsyncDisposableStack): Promise<Site> {
  const { preset, directory, database } = setup;
  const databaseUrl = running.use(await runPostgres()).url;
  const url =
    database === "Postgres" ? await createShopDatabase(databaseUrl) : running.use(await runMariaDb()).url;
  const ask = await setup.start(url, running);
  await ask("migrate");
  const config = { directory: { preset, ...directory } as never, password: { history: 1 } };
  const bed = running.use(
    await openTestBed({ databaseUrl, config, env: { DIRECTORY_URL: url, ...setup.env } }),
  );
  const signsInByEmail = bed.config.identity.usernameIsEmail || preset === "devise";
  const add: Site["add"] = async (details) => {
    const create = ({ username, email, password, lastName }: NewCustomer): Promise<string> =>
      ask("add", { username, email, password, name: lastName });
    const customer = await addEnrolled({ bed, add: create }, details);
    return signsInByEmail ? { ...customer, username: customer.email ?? "" } : customer;
  };
  return {
    bed,
    ask,
    add,
    signIn: ({ username }, password) => ask("sign_in", { username, password }),
    reset: async (customer, password = newPassword) =>
      (await visitorAt(bed, "reset", customer)).reset({ password }),
  };
}

/** What every preset must do. `addTests` adds what only this one must. */
export function describePreset(name: string, setup: Setup, addTests?: (site: () => Site) => void): void {
  describe(`${name} on ${setup.database}`, () => {
    const running = new AsyncDisposableStack();
    let site: Site;
    beforeAll(async () => {
      site = await openSite(setup, running);
    });
    afterAll(() => running.disposeAsync());

    test("a reset ends that customer's old password, session and reset token, and nobody else's", async () => {
      const [customer, other] = [await site.add(), await site.add()];
      const [readOwn, readOthers] = [await watchAccess(site, customer), await watchAccess(site, other)];
      expect(await readOwn()).toEqual({ session: true, token: true });

      expect(await site.reset(customer)).toBe("ok");
      expect(await readOwn()).toEqual({ session: false, token: false });
      expect(await readOthers()).toEqual({ session: true, token: true });
      expect(await site.signIn(customer, oldPassword)).toBeNull();
      expect(await site.ask("is_signed_in", { session: await site.signIn(customer, newPassword) })).toBe(
        true,
      );
    });

    test("Regain reads the login's own hash, for sign-in and history", async () => {
      const password = ` it's an "old" \\ ｗｉｄｅ cre\u0300me 🐈 `;
      const customer = await site.add({ password });
      const stored = await site.bed.directory.findById(customer.id);
      expect(await site.bed.directory.verifyPassword(stored, password)).toBe(true);
      expect(await site.bed.directory.verifyPassword(stored, oldPassword)).toBe(false);
      expect(await site.reset(customer, password)).toBe("password.reused");
    });

    test.each(setup.refuses ? Object.entries(awkwardPasswords) : [])(
      "a password with %s works, or is refused",
      async (kind, password) => {
        const customer = await site.add();
        const refusal = setup.refuses?.[kind as keyof typeof awkwardPasswords];
        expect(await site.reset(customer, password)).toBe(refusal ?? "ok");
        expect(await site.signIn(customer, refusal ? oldPassword : password)).toEqual(expect.any(String));
      },
    );

    addTests?.(() => site);
  });
}

/** Signs in and asks for the system's own reset. The result tells which of the two still work. */
async function watchAccess(site: Site, customer: SampleCustomer): Promise<() => Promise<object>> {
  const { username } = customer;
  const session = await site.signIn(customer, oldPassword);
  const token = await site.ask("start_reset", { username });
  return async () => ({
    session: await site.ask("is_signed_in", { session }),
    token: await site.ask("is_token_live", { username, token }),
  });
}

export const beyondBcrypt = {
  "over 72 bytes": "password.tooManyBytes",
  "over 128 characters": "password.tooManyBytes",
};
