import { existsSync } from "node:fs";
import { join } from "node:path";
import { Build } from "../support/build";
import { checkOut } from "../support/check-out";
import { releasesFolder } from "../support/fixture";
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
  const release = checkOut(commit);
  using build = new Build(release.folder);
  await writeRelease(build, release.hash, folder);
  console.log(`Wrote ${folder}`);
}
