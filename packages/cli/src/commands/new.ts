import type { Command } from 'commander';

import type { NewOptions } from '../new/run.ts';
import { TEMPLATES } from '../new/templates.ts';
import { outputOf, table } from '../output.ts';

export function register(program: Command): void {
  program
    .command('new')
    .description('start a project of your own from a template')
    .argument('<dir>', 'its folder; no file there is ever overwritten')
    .option('-t, --template <name>', 'one of those below; without it, you are asked')
    .option(
      '--kit <spec>',
      'depend on this git URL or tarball (default: a copy of this kit, in vendor/)',
    )
    .addHelpText('after', `\nTemplates:\n${table(Object.entries(TEMPLATES)).replace(/^/gm, '  ')}`)
    .action(async (dir: string, options: NewOptions, command: Command) => {
      const { runNew } = await import('../new/run.ts');
      await runNew(dir, options, outputOf(command));
    });
}
