import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPassword } from "@/e2e/kit/customer";
import { documentedBlock } from "@/lib/testing/documented";
import { Deployment } from "./support/deployment";
import { logOf } from "./support/leaks";
import { findProgram, runServer } from "./support/server";

const program = findProgram("pgbouncer", "pgbouncer");

test("instances migrate and serve through PgBouncer in transaction mode", async () => {
  await using site = await Deployment.open();
  const direct = new URL(site.postgres.url);
  await using bouncer = await runServer({
    program,
    async prepare({ folder, port }) {
      const settings = documentedBlock("deployment.md", "ini", {
        "host=db.internal port=5432 dbname=regain": `host=127.0.0.1 port=${direct.port} dbname=postgres`,
        "/etc/pgbouncer": folder,
        6432: `${port}`,
        // Fewer than the instances that start at once, and shared by all their clients.
        "default_pool_size = 20": "default_pool_size = 2",
      });
      await writeFile(join(folder, "userlist.txt"), `"${direct.username}" "${direct.password}"\n`);
      await writeFile(join(folder, "pgbouncer.ini"), `${settings}unix_socket_dir =\n`);
      return ["pgbouncer.ini"];
    },
  });
  const DATABASE_URL = Object.assign(direct, { port: bouncer.port, pathname: "regain" }).href;
  const instances = await Promise.all([1, 2, 3].map(() => site.start({ DATABASE_URL })));

  const walks = (await site.addCustomers(6)).map((customer) => site.walk(customer, instances));
  await Promise.all(walks.map((walk) => walk.to("done")));
  for (const walk of walks) expect(await walk.canSignIn(newPassword)).toBe(true);
  expect(instances.flatMap(logOf).filter(({ level }) => level === "error")).toEqual([]);
});
