import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

export type InstanceOptions = {
  command?: "demo" | "start";
  /** Regain's settings. None is inherited from the shell. */
  env?: Record<string, string>;
  /** The content of the config file. */
  config?: object;
  /** The folder to run Regain from, if not this one. */
  checkout?: string;
};

export type Instance = AsyncDisposable & {
  url: string;
  dataDir: string;
  process: ChildProcess;
  /** Standard output and standard error so far. */
  output(): string;
  /** The exit status, once the process has ended. */
  exited: Promise<number | null>;
  /** Also deletes the data folder, unless `env` named it. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
};

const thisCheckout = join(import.meta.dirname, "..", "..");
/** The first start may have to build the site. */
const startTimeoutSeconds = 300;

/** Starts Regain on a free loopback port, and resolves once it serves. */
export async function startInstance(options?: InstanceOptions): Promise<Instance> {
  const instance = await launchInstance(options);
  const deadline = Date.now() + startTimeoutSeconds * 1000;
  while (!(await isServing(instance))) {
    if (instance.process.exitCode !== null || instance.process.signalCode || Date.now() > deadline) {
      await instance.stop();
      throw new Error(`Regain did not start:\n${instance.output()}`);
    }
    await pause(50);
  }
  return instance;
}

/** Does not wait for the site: for a start that is meant to fail. */
export async function launchInstance({
  command = "demo",
  env,
  config,
  checkout = thisCheckout,
}: InstanceOptions = {}): Promise<Instance> {
  const folder = await mkdtemp(join(tmpdir(), "regain-"));
  if (config) await writeFile(join(folder, "regain.config.json"), JSON.stringify(config));
  const { PATH, HOME, TMPDIR, TZ } = process.env;
  const settings = {
    HOST: "127.0.0.1",
    PORT: `${await findFreePort()}`,
    DATA_DIR: join(folder, "data"),
    ...env,
  };
  const child = spawn(process.execPath, [join(checkout, "bin", "regain.js"), command], {
    cwd: folder,
    env: { PATH, HOME, TMPDIR, TZ, NODE_ENV: "production", ...settings },
  });

  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const stopWithParent = (): boolean => child.kill();
  process.once("exit", stopWithParent);
  const exited = once(child, "close").then(() => {
    process.off("exit", stopWithParent);
    return child.exitCode;
  });

  async function stop(signal?: NodeJS.Signals): Promise<number | null> {
    child.kill(signal);
    await exited;
    await rm(folder, { recursive: true, force: true });
    return exited;
  }
  return {
    url: `http://127.0.0.1:${settings.PORT}`,
    dataDir: settings.DATA_DIR,
    process: child,
    output: () => output,
    exited,
    stop,
    [Symbol.asyncDispose]: async () => void (await stop()),
  };
}

export async function findFreePort(): Promise<number> {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address() as AddressInfo;
  await once(listener.close(), "close");
  return port;
}

function isServing({ url }: Instance): Promise<boolean> {
  return fetch(`${url}/healthz`, { signal: AbortSignal.timeout(10_000) }).then(
    ({ ok }) => ok,
    () => false,
  );
}
