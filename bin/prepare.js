// npm runs "prepare" to pack, to install from git, and after an install in a checkout, which must not build.
import { realpathSync } from "node:fs";
import { launchTask } from "./bootstrap.js";

const { npm_command: command = "", npm_config_local_prefix: project = "." } = process.env;
const isOwnInstall = realpathSync(project) === process.cwd() && !["pack", "publish"].includes(command);

if (!isOwnInstall) await launchTask();
