import { InputError, messageOf, TrestleError } from '@trestle/protocol/errors';
import { CommanderError } from 'commander';

import { createProgram } from './program.ts';

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const lines = [`error: ${messageOf(error)}`];
  if (error instanceof TrestleError && error.hint) lines.push(error.hint);
  if (process.env.TRESTLE_DEBUG && error instanceof Error) lines.push(String(error.stack));
  else if (!(error instanceof TrestleError))
    lines.push('Set TRESTLE_DEBUG=1 to see where this came from.');
  process.stderr.write(`${lines.join('\n')}\n`);
  return error instanceof InputError ? 2 : 1;
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
