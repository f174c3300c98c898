import { parseArgs } from "node:util";
import { checkOut } from "@/upgrade/support/check-out";
import { Crowd } from "./crowd";
import { type Report, runFaults } from "./fault-run";
import { runRollingUpgrade } from "./rolling-upgrade";
import { Tally } from "./tally";

export type Options = { recoveries: number; seeds: number[]; upgrade: number; from: string };

type Stage = { name: string; recoveries: number; flags: string; run(crowd: Crowd): Promise<Report> };

const usage = "Usage: npm run test:long -- [--recoveries N] [--seeds 1,2,3] [--upgrade N] [--from COMMIT]";
/** Fewer would leave out a path, a fault or a stop of the upgrade. */
const fewest = 40;
const racingShare = 0.1;
const progressSeconds = 15;
const problemsShown = 10;

/** `--recoveries` is shared among the seeds. `--upgrade` is how many more meet the upgrade. Either may be 0. */
export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      recoveries: { type: "string", default: "10000" },
      seeds: { type: "string", default: "1,2,3" },
      upgrade: { type: "string", default: "200" },
      from: { type: "string", default: "6f05748" },
    },
  });
  function readCount(flag: string, text: string, least = 0): number {
    if (/^\d{1,9}$/.test(text) && (Number(text) === 0 || Number(text) >= least)) return Number(text);
    const rule = least > 0 ? `0, or a whole number from ${least}` : "whole numbers";
    throw new Error(`${flag} needs ${rule}, not "${text}".\n${usage}`);
  }
  const seeds = values.seeds.split(",").map((seed) => readCount("--seeds", seed));
  const recoveries = readCount("--recoveries", values.recoveries, fewest * seeds.length);
  const upgrade = readCount("--upgrade", values.upgrade, fewest);
  if (recoveries + upgrade === 0) throw new Error(`--recoveries and --upgrade are both 0.\n${usage}`);
  return { recoveries, seeds, upgrade, from: values.from };
}

/** Prints progress and a summary. False if a check broke. */
export async function runLong(options: Options): Promise<boolean> {
  const [paths, injected, broken] = [new Tally(), new Tally(), [] as Stage[]];
  let finished = 0;
  for (const stage of listStages(options)) {
    const crowd = new Crowd();
    const report = await runStage(stage, crowd);
    finished += crowd.finished.length;
    for (const [path, times] of crowd.paths) paths.add(path, times);
    for (const [fault, times] of report.injected) injected.add(fault, times);
    if (Object.values(report.checks).some((problems) => problems.length > 0)) broken.push(stage);
  }
  console.log(`\nIn all: ${finished} recoveries in ${Math.round(process.uptime())} s`);
  console.log(`  Paths: ${paths}\n  Faults: ${injected}`);
  for (const { name, flags } of broken) console.log(`BROKEN: ${name}. Repeat: npm run test:long -- ${flags}`);
  if (broken.length === 0) console.log("Every check held.");
  return broken.length === 0;
}

function listStages({ recoveries, seeds, upgrade, from }: Options): Stage[] {
  const [seed = 1] = seeds;
  const upgradeStage: Stage = {
    name: `Rolling upgrade from ${from}, seed ${seed}`,
    recoveries: upgrade,
    flags: `--recoveries 0 --seeds ${seed} --upgrade ${upgrade} --from ${from}`,
    run: (crowd) => runRollingUpgrade(crowd, { seed, recoveries: upgrade, release: checkOut(from).folder }),
  };
  const faultStages = seeds.map((seed, position): Stage => {
    const share = Math.floor((recoveries + position) / seeds.length);
    const directory = seed % 2 === 0 ? "SQL" : "built-in";
    return {
      name: `Seed ${seed}, ${directory} directory`,
      recoveries: share,
      flags: `--recoveries ${share} --seeds ${seed} --upgrade 0`,
      run: (crowd) => runFaults(crowd, { seed, recoveries: share, racingShare }, directory),
    };
  });
  return [upgradeStage, ...faultStages].filter((stage) => stage.recoveries > 0);
}

async function runStage({ name, recoveries, run }: Stage, crowd: Crowd): Promise<Report> {
  console.log(`\n${name}`);
  const start = Date.now();
  function printProgress(): void {
    const seconds = Math.round((Date.now() - start) / 1000);
    console.log(
      `  ${seconds} s: ${crowd.finished.length} of ${recoveries} done, ${crowd.failures.length} failed`,
    );
  }
  const timer = setInterval(printProgress, progressSeconds * 1000);
  const report = await run(crowd).catch((fault): Report => {
    console.error(fault);
    return {
      injected: new Tally(),
      checks: { "the run reached its checks": [`${fault}`, ...crowd.failures] },
    };
  });
  clearInterval(timer);

  printProgress();
  console.log(
    `  Paths: ${crowd.paths}\n  Faults: ${report.injected}\n  Tried again after: ${crowd.setbacks}`,
  );
  for (const [claim, problems] of Object.entries(report.checks)) {
    console.log(
      problems.length === 0 ? `  ok      ${claim}` : `  BROKEN  ${claim}: ${problems.length} found`,
    );
    for (const problem of problems.slice(0, problemsShown)) console.log(`            ${problem}`);
  }
  return report;
}
