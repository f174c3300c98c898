import { randomBytes } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hashAnswers, storeEnrolment } from "@/lib/records/enrolments";
import {
  hasPassword,
  newPassword,
  oldPassword,
  race,
  readQueued,
  rightAnswers,
  type SampleCustomer,
  type TestBed,
  Visitor,
  visitorAt,
} from "@/lib/testing";
import { isOutside } from "../directory";

export type NewCustomer = Record<
  "username" | "password" | "email" | "lastName" | "dateOfBirth" | "accountNumber",
  string
>;

export type Change = { username: string } | { email: string } | { password: string } | { disabled: true };

/** The company's side of a directory: what its own software does there, without Regain. */
export type Store = {
  /** Resolves to the new record's id. */
  add(customer: NewCustomer): Promise<string>;
  change(customer: SampleCustomer, change: Change): Promise<unknown>;
  /** Whether the company's login would let this password in. */
  accepts(customer: SampleCustomer, password: string): Promise<boolean>;
  /** Set if the store refuses a second record whose username differs only in case. */
  forbidsClashes?: boolean;
  /** Matches every character that the store refuses in a username. */
  notInUsernames?: RegExp;
};

/** `bed` uses the store as its directory. `close` ends the bed and all else that was started. */
export type Fixture = Store & { bed: TestBed; close(): Promise<unknown> };

export const awkwardPassword = "  crème brûlée über señor 🐈 ";

const syntax = ["' or '1'='1", "'; --", "\\", "%", "_", "*", ")(uid=*", ":id", "$1", "?", "/../", "#&=%00"];

export function sampleDetails(details: Partial<NewCustomer> = {}): NewCustomer {
  const username = `sample-${randomBytes(6).toString("hex")}`;
  const facts = { lastName: "Müller-Ruiz", dateOfBirth: "1984-03-27", accountNumber: "00482913" };
  return { username, password: oldPassword, email: `${username}@example.com`, ...facts, ...details };
}

/** Adds a customer to the store, and their answers to Regain. */
export async function addEnrolled(
  { bed, add }: Pick<Fixture, "bed" | "add">,
  details?: Partial<NewCustomer>,
): Promise<SampleCustomer> {
  const customer = sampleDetails(details);
  const id = await add(customer);
  const pairs = rightAnswers.map((answer, position) => ({ question: `Question ${position}?`, answer }));
  await storeEnrolment(bed, bed.db, id, await hashAnswers(bed, pairs));
  return { ...customer, id };
}

/** What every directory must do. */
export function describeDirectory(name: string, open: () => Promise<Fixture>): void {
  describe(`the directory contract: ${name}`, () => {
    let fixture: Fixture;
    beforeAll(async () => {
      fixture = await open();
    });
    afterAll(() => fixture?.close());
    testLookups(() => fixture);
    testSpellings(() => fixture);
    testRecoveries(() => fixture);
  });
}

function testLookups(fixture: () => Fixture): void {
  const findId = async (username: string): Promise<string | undefined> =>
    (await fixture().bed.directory.findByUsername(username))?.id;

  test("a customer is found by id, and by username whatever its case and outer spaces", async () => {
    const { password, ...stored } = await addEnrolled(fixture());
    const { directory } = fixture().bed;
    const found = await directory.findById(stored.id);
    expect(found).toMatchObject({ ...stored, disabled: false });
    expect(await directory.findByUsername(` ${stored.username.toUpperCase()}\t`)).toEqual(found);
  });

  test("a username that is stored with capitals is found without them", async () => {
    const { id, username } = await addEnrolled(fixture(), {
      username: sampleDetails().username.toUpperCase(),
    });
    expect(await findId(username.toLowerCase())).toBe(id);
  });

  test("an unknown username or id finds nobody, and nobody has no password", async () => {
    const { directory } = fixture().bed;
    const { id } = await addEnrolled(fixture());
    for (const unknown of ["nobody", "", " ", "🐈", "x".repeat(1000), `${id}x`, ...syntax]) {
      expect(await directory.findByUsername(unknown)).toBeUndefined();
      expect(await directory.findById(unknown)).toBeUndefined();
    }
    expect(await directory.findByUsername("a\0b")).toBeUndefined();
    expect(await directory.verifyPassword(undefined, oldPassword)).toBe(false);
  });

  test("text that looks like SQL, LDAP or URL syntax is only text", async () => {
    const { username } = await addEnrolled(fixture());
    for (const text of syntax) {
      expect(await findId(username + text)).toBeUndefined();
      expect(await findId(username.slice(0, -1) + text)).toBeUndefined();
    }
    const oddText = "o'neil (*) 100% a/b?c&d=\\".replace(fixture().notInUsernames ?? "", "");
    const odd = await addEnrolled(fixture(), { username: `${oddText} ${username}` });
    expect(await findId(odd.username)).toBe(odd.id);
  });

  test("two records that match one username resolve to neither", async () => {
    const { id, username } = await addEnrolled(fixture());
    const { add, forbidsClashes } = fixture();
    const clash = add(sampleDetails({ username: username.toUpperCase() }));
    await (forbidsClashes ? expect(clash).rejects.toThrow() : clash);
    expect(await findId(username)).toBe(forbidsClashes ? id : undefined);
  });

  test("answers follow the id through a rename, and not the username to its next owner", async () => {
    const { bed, add, change } = fixture();
    const customer = await addEnrolled(fixture());
    const renamed = { ...customer, username: `renamed-${customer.username}` };
    await change(customer, { username: renamed.username });
    const heir = sampleDetails({ username: customer.username });
    const heirId = await add(heir);

    expect([await findId(renamed.username), await findId(heir.username)]).toEqual([customer.id, heirId]);
    expect(await (await visitorAt(bed, "questions", renamed)).answer()).toBe("ok");
    expect(await (await visitorAt(bed, "questions", { ...heir, id: heirId })).answer()).not.toBe("ok");
  });

  test("a check of a correct set-up finds nothing to fix", async () => {
    await addEnrolled(fixture());
    const { directory } = fixture().bed;
    const results = isOutside(directory) ? await directory.check() : [];
    expect(results.filter(({ ok }) => !ok)).toEqual([]);
  });
}

function testSpellings(fixture: () => Fixture): void {
  const findId = async (username: string): Promise<string | undefined> =>
    (await fixture().bed.directory.findByUsername(username))?.id;
  const widen = (text: string): string =>
    text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0));

  test("wide and invisible characters in a typed username pass step 1 and sign-in", async () => {
    const visitor = new Visitor(fixture().bed, await addEnrolled(fixture()));
    const plain = visitor.customer.username;
    for (const username of [widen(plain), `\u200e${plain}\u200b`]) {
      expect([await visitor.identify({ username }), await visitor.signIn(oldPassword, username)]).toEqual([
        "ok",
        "ok",
      ]);
    }
  });

  test.each([
    ["grün.example", "xn--grn-ioa.example"],
    ["xn--grn-ioa.example", "GRÜN.example"],
  ])("a username at %s is found at %s", async (stored, typed) => {
    const { username } = sampleDetails();
    const customer = await addEnrolled(fixture(), { username: `${username}@${stored}` });
    expect(await new Visitor(fixture().bed, customer).identify({ username: `${username}@${typed}` })).toBe(
      "ok",
    );
  });

  test("stored usernames that differ only in wide or invisible characters each find themselves", async () => {
    const { username: plain } = sampleDetails();
    const ids = new Map<string, string>();
    for (const username of [widen(plain), `${plain}\u200b`, plain]) {
      ids.set(username, await fixture().add(sampleDetails({ username })));
      for (const [stored, id] of ids) expect(await findId(stored)).toBe(id);
    }
  });

  test("a spelling that two records share does not lead on to a third customer", async () => {
    const { add, forbidsClashes } = fixture();
    if (forbidsClashes) return;
    const { username: plain } = sampleDetails();
    for (const username of [plain, `${plain}\u200b`, `${plain.toUpperCase()}\u200b`])
      await add(sampleDetails({ username }));
    expect(await findId(`${plain}\u200b`)).toBeUndefined();
  });

  test("no spelling of a username brings new guesses at its password", async () => {
    const visitor = new Visitor(fixture().bed, await addEnrolled(fixture()));
    const { max } = fixture().bed.config.limits.wrongPasswordsPerUsernameAndAddress;
    const { username } = visitor.customer;
    for (let count = 1; count <= max; count++)
      await visitor.signIn("wrong", username + "\u200b".repeat(count));
    expect(await visitor.signIn(oldPassword, widen(username))).toBe("limit.reached");
  });
}

function testRecoveries(fixture: () => Fixture): void {
  const atReset = async (): Promise<Visitor> =>
    visitorAt(fixture().bed, "reset", await addEnrolled(fixture()));

  test("a recovery changes the password that the company's login checks, and nobody else's", async () => {
    const { accepts } = fixture();
    const [visitor, bystander] = [await atReset(), await addEnrolled(fixture())];
    expect(await visitor.reset()).toBe("ok");

    expect(await accepts(visitor.customer, newPassword)).toBe(true);
    expect(await accepts(visitor.customer, oldPassword)).toBe(false);
    expect(await accepts(bystander, oldPassword)).toBe(true);
    expect([await visitor.signIn(oldPassword), await visitor.signIn(newPassword)]).toEqual([
      "signIn.wrong",
      "ok",
    ]);
    await expectOneReset(visitor);
  });

  test("a password with accents and outer spaces is stored as it was typed", async () => {
    const { bed, accepts } = fixture();
    const visitor = await atReset();
    expect(await visitor.reset({ password: awkwardPassword })).toBe("ok");
    expect(await accepts(visitor.customer, awkwardPassword)).toBe(true);
    expect(await accepts(visitor.customer, awkwardPassword.trim())).toBe(false);
    expect(await hasPassword(bed, visitor.customer, awkwardPassword)).toBe(true);
    expect(await hasPassword(bed, visitor.customer, "")).toBe(false);
  });

  test("50 right codes at once write one password", async () => {
    const visitor = await atReset();
    const code = await visitor.code();
    const revisions = new Set<string | undefined>();
    await race(50, async () => {
      const reply = await visitor.reset({ code });
      if (reply === "ok")
        revisions.add((await fixture().bed.directory.findById(visitor.customer.id))?.revision);
      return reply;
    });
    expect(revisions.size).toBe(1);
    await expectOneReset(visitor);
    expect(await fixture().accepts(visitor.customer, newPassword)).toBe(true);
  });

  test("a stranger's wrong password does not end a recovery", async () => {
    const visitor = await atReset();
    expect(await fixture().accepts(visitor.customer, "a stranger's guess")).toBe(false);
    expect(await visitor.reset()).toBe("ok");
  });

  test.each<Change>([{ password: "set by the help desk" }, { email: "new@example.com" }, { disabled: true }])(
    "%j in the store ends a running recovery",
    async (change) => {
      const visitor = await atReset();
      const code = await visitor.code();
      await fixture().change(visitor.customer, change);
      expect(await visitor.reset({ code })).toBe("turnedAway");
      expect(await visitor.state()).toMatchObject({ endReason: "recovery.ended" });
      expect(await fixture().accepts(visitor.customer, newPassword)).toBe(false);
    },
  );

  test("a disabled customer can neither start a recovery nor sign in", async () => {
    const visitor = new Visitor(fixture().bed, await addEnrolled(fixture()));
    await fixture().change(visitor.customer, { disabled: true });
    expect(await visitor.identify()).toBe("identity.mismatch");
    expect(await visitor.signIn(oldPassword)).toBe("signIn.wrong");
  });
}

/** What must follow from a changed password: a dead code, one audit row and one notice. */
export async function expectOneReset(visitor: Visitor): Promise<void> {
  const queued = await readQueued(visitor.context, visitor.customer.id);
  expect(queued.filter(({ kind }) => kind === "password-changed")).toHaveLength(1);
  expect((await visitor.audit()).filter((row) => row === "recovery.reset ok")).toHaveLength(1);
  expect((await visitor.state()).stage).toBe("done");
}
