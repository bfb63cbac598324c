#!/usr/bin/env node
import module from 'node:module';
import { keepTheHeapSmall } from './platform/tune-node.ts';

// Both must come before the program is loaded, so this file imports nothing else.
keepTheHeapSmall();
if ('enableCompileCache' in module) module.enableCompileCache();
const { runCommand } = await import('./platform/command.ts');
await runCommand(process.argv.slice(2));
