import type { Command } from 'commander';

import { withProjectOptions } from '../options.ts';

const collect = (name: string, earlier: string[] = []) => [
  ...earlier,
  ...name.split(',').map((one) => one.trim()),
];

function withCodeRequests(command: Command): Command {
  return withProjectOptions(command)
    .option(
      '--upgrade <contract>',
      'move a changed contract to the local build: token, or alpha.token (repeatable)',
      collect,
    )
    .option(
      '--replace <contract>',
      'deploy a changed contract anew, with empty storage (repeatable)',
      collect,
    );
}

const run =
  (name: keyof typeof import('../deploy/actions.ts')) => async (_: unknown, command: Command) =>
    (await import('../deploy/actions.ts'))[name](command);

export function register(program: Command): void {
  withCodeRequests(program.command('plan'))
    .description('show what deploy would send, and its cost')
    .action(run('runPlan'));
  withCodeRequests(program.command('deploy'))
    .description('bring the chains to the config; safe to stop and run again')
    .option('-y, --yes', 'do not ask before sending on a chain that is not local')
    .action(run('runDeploy'));
  withProjectOptions(program.command('check'))
    .description('exit 1 if the chains differ from the config')
    .action(run('runCheck'));
  withProjectOptions(program.command('verify'))
    .description(
      "compare the code on the chains with the local build, and write block explorers' input",
    )
    .action(run('runVerify'));
}
