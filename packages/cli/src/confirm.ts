import { createInterface } from 'node:readline';

import { InputError } from '@trestle/protocol/errors';

/** Asks the person at the terminal. With nobody there it refuses, so a script must pass `--yes`. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY) {
    throw new InputError(
      'This would send transactions on a chain that is not local, and there is no terminal to ask at.',
      {
        hint: 'Add --yes to go ahead.',
      },
    );
  }
  using lines = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: `${question} [y/N] `,
  });
  lines.prompt();
  for await (const answer of lines) return /^y(es)?$/i.test(answer.trim());
  // Ctrl-C and Ctrl-D end the lines, and mean no. `question()` would wait for ever if stderr is a file.
  return false;
}
