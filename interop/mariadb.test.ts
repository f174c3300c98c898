import { createPool } from "mysql2/promise";
import { afterAll, expect, test } from "vitest";
import { startCommitTrap } from "@/lib/directory/testing/commit-trap";
import {
  addEnrolled,
  describeDirectory,
  expectOneReset,
  sampleDetails,
} from "@/lib/directory/testing/contract";
import { expectCustomFields } from "@/lib/directory/testing/custom-fields";
import { readRecipe } from "@/lib/directory/testing/sql";
import { newPassword, oldPassword, openTestBed, visitorAt } from "@/lib/testing";
import { customIdentity } from "@/lib/testing/custom-fields";
import { runMariaDb } from "./support/mariadb";
import { runPostgres } from "./support/postgres";
import { askScript } from "./support/script";
import { findProgram } from "./support/server";

const php = findProgram("php", "php-cli php-mysql");
const running = new AsyncDisposableStack();
afterAll(() => running.disposeAsync());
const { url } = running.use(await runMariaDb());
const databaseUrl = running.use(await runPostgres()).url;
const shop = running.adopt(createPool({ uri: url, supportBigNumbers: true }), (pool) => pool.end());

// Neighbouring ids of this size are one and the same floating-point number.
await shop.query(`create table users (
  id bigint unsigned primary key auto_increment, username varchar(100), email varchar(100),
  last_name varchar(100), date_of_birth date, account_number int(8) zerofill, password varchar(255),
  active bit default 1, remember_token text, key (username)) auto_increment = 1152921504606846977`);
await shop.query("create table sessions (user_id bigint unsigned)");

const hash = (password) => askScript(php, "shop.php", { action: "hash", password });
const accepts = ({ username }, password) =>
  askScript(php, "shop.php", { action: "verify", url, username, password });

async function add({ username, email, lastName, dateOfBirth, accountNumber, password }) {
  const row = {
    username,
    email,
    last_name: lastName,
    date_of_birth: dateOfBirth,
    account_number: accountNumber,
  };
  const [{ insertId }] = await shop.query("insert into users set ?", [
    { ...row, password: await hash(password) },
  ]);
  return insertId;
}

async function change({ id }, { disabled, ...values }) {
  if (values.password) values.password = await hash(values.password);
  await shop.query("update users set ? where id = ?", [{ ...values, active: !disabled }, id]);
}

const open = (changes = {}, DIRECTORY_URL = url) =>
  openTestBed({
    databaseUrl,
    config: readRecipe("PHP and MariaDB", changes),
    env: { DIRECTORY_URL, LOG_LEVEL: "silent" },
  });
const atReset = async (bed) => visitorAt(bed, "reset", await addEnrolled({ bed, add }));
const quick = { timeoutSeconds: 2, hash: { format: "bcrypt", cost: 10 } };

describeDirectory("MariaDB, with PHP's password_verify as the login", async () => {
  const bed = await open();
  return { bed, add, change, accepts, close: bed.close };
});

test("a reset ends that customer's sessions, with a hash that PHP knows as its own", async () => {
  await using bed = await open();
  const [visitor, other] = [await atReset(bed), await add(sampleDetails())];
  await shop.query("insert into sessions values (?), (?)", [visitor.customer.id, other]);
  await visitor.reset();
  expect((await shop.query("select * from sessions"))[0]).toEqual([{ user_id: other }]);
  expect((await bed.directory.findById(visitor.customer.id)).passwordHash).toMatch(/^\$2y\$12\$/);
});

test("the company's own fields are columns, here of a joined table", async () => {
  await shop.query(`create table policies (user_id bigint unsigned, policy_number char(12), card_number text,
    agent_name varchar(40) character set latin1, renewal_date date)`);
  const details = sampleDetails();
  const customer = { ...details, id: await add(details) };
  await shop.query(
    "insert into policies values (?, 'HP-0048213', '6011 5500 9917 0264', 'Sjöberg', '2031-04-09')",
    [customer.id],
  );
  const customers = readRecipe("PHP and MariaDB").directory.customers.replace(
    " from users",
    ", policy_number, card_number, agent_name, renewal_date from users join policies on user_id = id",
  );
  await using bed = await openTestBed({
    databaseUrl,
    config: { ...readRecipe("PHP and MariaDB", { customers }), identity: customIdentity() },
    env: { DIRECTORY_URL: url, LOG_LEVEL: "silent" },
  });
  await expectCustomFields(bed, customer);
  expect((await bed.directory.check()).filter(({ ok }) => !ok)).toEqual([]);
});

test("names that only the collation takes for one are two customers", async () => {
  await using bed = await open();
  const ids = [
    await add(sampleDetails({ username: "josé" })),
    await add(sampleDetails({ username: "jose" })),
  ];
  const found = await Promise.all(["JOSÉ", "Jose", "jòse"].map(bed.directory.findByUsername));
  expect(found.map((customer) => customer?.id)).toEqual([...ids, undefined]);
});

test("a username that a Latin-1 column cannot hold is unknown, not a fault", async () => {
  await shop.query(
    "create table old (id int, username varchar(20) character set latin1) select 1 id, 'é' username",
  );
  await using bed = await open({ customers: "select * from old" });
  expect(await bed.directory.findByUsername("🐈")).toBeUndefined();
  expect(await bed.directory.findByUsername("É")).toMatchObject({ id: "1" });
});

test("a statement that touches several rows is rolled back", async () => {
  await using bed = await open({ setPassword: "update users set password = :hash where id >= :id" });
  const [visitor, other] = [await atReset(bed), await addEnrolled({ bed, add })];
  expect(await visitor.reset()).toBe("password.notStored");
  expect([await accepts(visitor.customer, oldPassword), await accepts(other, oldPassword)]).toEqual([
    true,
    true,
  ]);
});

test("a time-out before the commit changes nothing, and the code still works", async () => {
  await using bed = await open(quick);
  const visitor = await atReset(bed);
  const holder = await shop.getConnection();
  await holder.beginTransaction();
  await holder.query("select id from users where id = ? for update", [visitor.customer.id]);
  expect(await visitor.reset()).toBe("password.notStored");
  await holder.commit().then(() => holder.release());
  expect(await accepts(visitor.customer, oldPassword)).toBe(true);
  expect(await visitor.reset()).toBe("ok");
});

test("a commit whose reply is lost is a success", async () => {
  await using trap = await startCommitTrap(url);
  await using bed = await open(quick, trap.url);
  const visitor = await atReset(bed);
  const [caught, reply] = [trap.catchNext(), visitor.reset()];
  await (await caught).deliver();
  expect(await reply).toBe("ok");
  expect(await accepts(visitor.customer, newPassword)).toBe(true);
  await expectOneReset(visitor);
});

test("the check names a table that cannot roll back", async () => {
  await shop.query("create table tokens (user_id bigint) engine MyISAM");
  await using bed = await open({ afterwards: ["delete from tokens where user_id = :id"] });
  await add(sampleDetails());
  expect((await bed.directory.check()).filter(({ ok }) => !ok)).toMatchObject([
    { name: "directory.afterwards.0", advice: "The table tokens cannot roll back. Convert it to InnoDB" },
  ]);
});

test("customers are counted, and a look-up that no index serves is noticed", async () => {
  await add(sampleDetails());
  await add(sampleDetails());
  await using indexed = await open();
  await using unindexed = await open({ matchUsername: "lower(email) = lower(:username)" });
  const [[{ total }]] = await shop.query("select count(*) as total from users");
  expect(await indexed.directory.countCustomers()).toBe(total);
  expect(await indexed.directory.sampleCustomers(2)).toHaveLength(2);
  expect(await indexed.directory.scansForUsername()).toBe(false);
  expect(await unindexed.directory.scansForUsername()).toBe(true);
});
