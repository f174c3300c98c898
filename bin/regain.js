#!/usr/bin/env node
import { launchCommand } from "./bootstrap.js";
import { restartWithSmallHeap } from "./heap.js";

if (["start", "demo"].includes(process.argv[2] ?? "")) restartWithSmallHeap();

// React and Next choose their builds by this, as they are first imported.
Object.assign(process.env, { NODE_ENV: process.argv[2] === "dev" ? "development" : "production" });

// The command reads .env itself. This keeps Next from adding the files in its own folder.
process.env.__NEXT_PROCESSED_ENV = "true";

await launchCommand();
