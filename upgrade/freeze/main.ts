import { existsSync, mkdtempDisposableSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Build } from "../support/build";
import { releasesFolder } from "../support/fixture";
import { checkOut } from "./check-out";
import { writeRelease } from "./write-release";

const [commit, format = ""] = process.argv.slice(2);
const folder = join(releasesFolder, format);

if (!commit || !/^[1-9]\d*$/.test(format)) {
  console.error("Usage: npx tsx upgrade/freeze/main.ts COMMIT FORMAT_NUMBER");
  process.exitCode = 2;
} else if (existsSync(folder)) {
  console.error(`Format ${format} is frozen already. To write it anew, delete ${folder} first.`);
  process.exitCode = 1;
} else {
  using checkout = mkdtempDisposableSync(join(tmpdir(), "regain-release-"));
  const hash = checkOut(commit, checkout.path);
  using build = new Build(checkout.path);
  await writeRelease(build, hash, folder);
  console.log(`Wrote ${folder}`);
}
