import type { Command } from 'commander';

import type { DevOptions } from '../dev/run.ts';
import { EXPLORER_PORT, parsePort, withProjectOptions } from '../options.ts';
import { outputOf } from '../output.ts';

export function register(program: Command): void {
  withProjectOptions(program.command('dev'))
    .description("run the config's chains, a relayer and the explorer, with the config deployed")
    .option(
      '--no-deploy',
      'leave the chains empty; whatever `trestle deploy` then records is relayed',
    )
    .option(
      '--port <n>',
      "the explorer's port; with 0, the chains take any free ports too",
      parsePort,
      EXPLORER_PORT,
    )
    .action(async (options: DevOptions, command: Command) => {
      const { runDev } = await import('../dev/run.ts');
      await runDev(options, outputOf(command));
    });
}
