import type { Command } from 'commander';

import { withProjectOptions } from '../options.ts';

const ARGUMENTS_HELP = `
Arguments:
  integers       42, 1_000, 15e17, or an amount with its unit: "1.5 TRS", "2 gwei", "0.1 MAS"
  addresses      an address, or the name of a contract on the same chain
  lists, structs JSON`;

const run = (name: keyof typeof import('../deploy/manual.ts')) =>
  async function (this: Command) {
    await (await import('../deploy/manual.ts'))[name](this);
  };

function withMethod(command: Command): Command {
  return withProjectOptions(command)
    .argument('<contract>', 'the chain and the contract, as in alpha.token')
    .argument('[method]', 'leave it out to list them')
    .argument('[arguments...]')
    .addHelpText('after', ARGUMENTS_HELP);
}

export function withSigner(command: Command): Command {
  return command
    .option(
      '--key-env <name>',
      "sign with the secret key in this environment variable (default: the deployer's key)",
    )
    .option('-y, --yes', 'do not ask before sending on a chain that is not local');
}

export function register(program: Command): void {
  withSigner(withMethod(program.command('call')))
    .description('send a transaction to a deployed contract')
    .option('--value <coins>', 'coins to send along, such as 0.5 or "2 gwei"')
    .action(run('runCall'));
  withMethod(program.command('query'))
    .description('read a deployed contract')
    .action(run('runQuery'));
  withSigner(withProjectOptions(program.command('send')))
    .description('move tokens to another chain or account')
    .argument('<amount...>', 'whole tokens, such as 12.5 or 1,000.50 TRS')
    .requiredOption('--from <chain>', 'where the tokens are')
    .requiredOption('--to <chain>', 'where they go')
    .option('--recipient <address>', 'who gets them (default on a local chain: its deployer)')
    .option('--token <name>', 'which token, if the chain has several')
    .action(run('runSend'));
}
