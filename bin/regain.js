#!/usr/bin/env node
import { launch } from "./bootstrap.js";

// React and Next choose their builds by this, as they are first imported.
Object.assign(process.env, { NODE_ENV: process.argv[2] === "dev" ? "development" : "production" });

await launch("cli/main.ts");
