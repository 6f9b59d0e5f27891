import type { Command } from 'commander';

import { outputOf } from '../output.ts';

export function register(program: Command): void {
  program
    .command('demo')
    .description('tell the whole story on a throwaway local network')
    .action(async (_: unknown, command: Command) => {
      const { runDemo } = await import('../demo/run.ts');
      await runDemo(outputOf(command));
    });
}
