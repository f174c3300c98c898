#!/usr/bin/env node
import { launchCommand } from "./bootstrap.js";
import { restartWithSmallHeap } from "./heap.js";
import { skipNextEnvFiles } from "./next-env-files.js";

if (["start", "demo"].includes(process.argv[2] ?? "")) restartWithSmallHeap();

// React and Next read NODE_ENV when they are first imported, to choose their development or production code.
Object.assign(process.env, { NODE_ENV: process.argv[2] === "dev" ? "development" : "production" });

Object.assign(process.env, skipNextEnvFiles);

await launchCommand();
