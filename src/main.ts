#!/usr/bin/env node
import { keepTheHeapSmall, loadQuickly } from './platform/tune-node.ts';

// Both must come before the program is loaded, so this file imports nothing else.
keepTheHeapSmall();
const { runCommand } = await loadQuickly(() => import('./platform/command.ts'));
await runCommand(process.argv.slice(2));
