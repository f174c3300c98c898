import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("whatever prints, and however, the output is JSON that quotes nothing", () => {
  const script = `
    import { createLog } from "@/lib/base/log";
    import { captureOutput } from "@/lib/operation/capture-output";
    const output = captureOutput(createLog("info"));
    console.log("Building");
    output.withholdText();
    const typed = "Biscuit";
    console.error("failed:", new TypeError("x\\n    at " + typed, { cause: new Error(typed) }));
    console.table([typed]);
    process.stderr.write(Buffer.from(typed));
    process.emitWarning(typed);
    setTimeout(() => { throw new Error(typed); });`;
  const args = ["--import", "tsx", "--input-type=module", "--eval", script];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: "utf8" });
  const lines = stdout.trim().split("\n").map(JSON.parse);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  expect(stdout).not.toContain("Biscuit");
  expect(lines).toMatchObject([
    { msg: "Building" },
    { level: "error", fault: { name: "TypeError" } },
    ...Array(3).fill({ msg: "library output withheld" }),
    { level: "fatal", msg: "crashed" },
  ]);
});
