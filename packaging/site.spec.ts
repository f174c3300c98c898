import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inventCustomer } from "@/e2e/kit/customer";
import { secret } from "@/interop/support/deployment";
import { installed, npx, openInstalledProject } from "./testing/installed-project";

const project = openInstalledProject();

const companySite = `
import { enrolmentLink, hasEnrolled, type Regain, RegainError, reportSignIn } from "regain/site";

const regain: Regain = { appUrl: "https://example.com", secret: "" };
const { enrolled } = await reportSignIn(regain, 7);
export const results: [string, boolean, boolean] = [enrolmentLink(regain, "7"), enrolled, await hasEnrolled(regain, 7)];
export const codeOf = (fault: unknown) => fault instanceof RegainError && fault.code;`;

test.each(["nodenext", "preserve"])("regain/site has its types where module is %s", (module) => {
  project.write("site-types/right.mts", companySite);
  project.write("site-types/wrong.mts", companySite.replace("{ enrolled }", "{ enrolled, pigeon }"));
  project.write("site-types/tsconfig.json", {
    compilerOptions: { module, strict: true, noEmit: true, types: ["node"] },
  });
  const { stdout } = project.run([...npx, "tsc", "--project", "site-types"]);
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/wrong\.mts.*pigeon/)]);
});

test("regain/site imports only Node, and on the host's Node talks to a running Regain", async () => {
  const source = readFileSync(join(installed, "dist/site/index.js"), "utf8");
  expect(source.match(/(?<=^import .*")[^"]+(?=";$)/gm)).toEqual(["node:crypto"]);

  project.write(
    "company.mjs",
    `import { enrolmentLink, hasEnrolled, reportSignIn } from "regain/site";
    const [appUrl, secret, id] = process.argv.slice(2);
    const regain = { appUrl, secret };
    const opened = await fetch(enrolmentLink(regain, id), { redirect: "manual" });
    const results = [opened.headers.get("location"), await hasEnrolled(regain, id), await reportSignIn(regain, id)];
    console.log(JSON.stringify(results));`,
  );
  await using demo = await project.serve(["node_modules/.bin/regain", "demo"], { ENROL_LINK_SECRET: secret });
  const body = JSON.stringify(inventCustomer());
  const { id } = await (await fetch(`${demo.url}/dev/customers`, { method: "POST", body })).json();
  const printed = project.succeed(["node", "company.mjs", demo.url, secret, id]);
  expect(JSON.parse(printed)).toEqual(["/account/questions", true, { enrolled: true }]);
});
