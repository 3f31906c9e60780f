#!/usr/bin/env node
import { main } from '../dist/index.js';

process.exitCode = await main(process.argv.slice(2));
// After a signal, output that a stalled reader has not taken must not keep the process alive.
if (process.exitCode > 128) process.exit();
