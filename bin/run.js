#!/usr/bin/env node
import { launchTask } from "./bootstrap.js";

await launchTask();
