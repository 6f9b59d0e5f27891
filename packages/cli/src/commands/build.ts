import type { Command } from 'commander';

import { outputOf } from '../output.ts';

export function register(program: Command): void {
  program
    .command('build')
    .description('compile the contracts of this project, with their clients and checksums')
    .argument('[contracts...]', 'build only these Massa contracts')
    .option('--force', 'compile even what has not changed')
    .action(async (only: string[], { force }: { force?: boolean }, command: Command) => {
      const { buildProject } = await import('../build-project.ts');
      await buildProject(process.cwd(), { only, force }, outputOf(command));
    });
}
