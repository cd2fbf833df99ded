#!/usr/bin/env node
import { run } from './run.ts';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early. The exit status still tells about the input.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) console.error(`draftwire: cannot write: ${error.message}`);
    process.exit(1);
  });
}

// Unlike process.exit, this lets a slow pipe take all of the output first.
process.exitCode = await run(process.argv.slice(2), process);
