import { createInterface } from 'node:readline/promises';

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
  using terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl-C and Ctrl-D reject, and mean no.
  const answer = await terminal.question(`${question} [y/N] `).catch(() => '');
  return /^y(es)?$/i.test(answer.trim());
}
