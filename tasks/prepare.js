// npm runs "prepare" before it packs and when it installs from git, and both need a build.
// It also runs it after a plain install in a checkout, which should not wait for one.
import { realpathSync } from "node:fs";

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const isInstallInCheckout = realpathSync(project) === process.cwd() && !["pack", "publish"].includes(command);

if (!isInstallInCheckout) await import("./run.js");
