#!/usr/bin/env node
import { installHost } from "../../node/host.js";
import { run } from "./run.js";

installHost();
await run(process.argv.slice(2));
