import { type Command, InvalidArgumentError } from 'commander';

import { parsePort, parseUrl, withProjectOptions } from '../options.ts';
import { outputOf } from '../output.ts';
import type { FeePayerOptions } from '../relay/fee-payers.ts';
import type { RotateOptions } from '../relay/rotate.ts';
import type { ServiceFlags } from '../relay/services.ts';
import type { Pair } from '../relay/setup.ts';
import type { StatusOptions } from '../relay/status.ts';

const COURIERS_DATABASE =
  "the couriers' SQLite file or postgres:// URL (default: $TRESTLE_DATABASE_URL, or a file in .trestle/)";

export function register(program: Command): void {
  const withNodes = (command: Command) =>
    withProjectOptions(command).option(
      '--rpc <chain=url>',
      "a node to use in place of the config's; repeat it for failover",
      addPair,
    );
  const withValidators = (command: Command) =>
    command.option(
      '--validator <address=url>',
      'where a validator is, besides relayer.validatorUrls; repeatable',
      addPair,
    );
  const service = (name: string, description: string, port: number) =>
    withNodes(program.command(name).description(description))
      .option('--port <n>', 'the port, or 0 for any free one', parsePort, port)
      .option('--host <address>', 'where to listen', '127.0.0.1');

  withValidators(
    service('validator', 'sign what is final on each chain, and serve the signatures', 7401),
  )
    .option(
      '--database <file|url>',
      'its own SQLite file or postgres:// URL (default: a file in .trestle/)',
    )
    .action(async (options: ServiceFlags, command: Command) => {
      const { runValidator } = await import('../relay/services.ts');
      await runValidator(options, outputOf(command));
    });

  withValidators(
    service('relay', 'carry signed messages between gateways, and serve their status', 7400),
  )
    .option('--database <file|url>', COURIERS_DATABASE)
    .action(async (options: ServiceFlags, command: Command) => {
      const { runCourier } = await import('../relay/services.ts');
      await runCourier(options, outputOf(command));
    });

  withNodes(program.command('status'))
    .description("show a message's timeline, why it is stuck or failed, and the next step")
    .argument('<id>', 'a transaction, a message id such as 31337:5, or an address')
    .option('--url <url>', "a courier's status API (default: relayer.statusUrl)", parseUrl)
    .option('--database <file|url>', `${COURIERS_DATABASE}; with none, the chains are read`)
    .action(async (id: string, options: StatusOptions, command: Command) => {
      const { showStatus } = await import('../relay/status.ts');
      await showStatus(id, options, outputOf(command));
    });

  withValidators(withNodes(program.command('rotate')))
    .description("move every gateway to the config's validators")
    .option('--dry-run', 'check and sign everything, and send nothing')
    .action(async (options: RotateOptions, command: Command) => {
      const { rotate } = await import('../relay/rotate.ts');
      await rotate(options, outputOf(command));
    });

  const feePayers = program
    .command('fee-payers')
    .description('choose the dapps that couriers pay for');
  const subcommand = (name: string, description: string) =>
    withProjectOptions(feePayers.command(name).description(description)).option(
      '--database <file|url>',
      COURIERS_DATABASE,
    );
  const aboutDapp = (name: string, description: string) =>
    subcommand(name, description)
      .argument('<dapp>', "an application's name, or an address")
      .option('--chain <name>', 'the chain that it sends from; needed with an address');

  subcommand('list', 'show approvals, spending and blocked messages').action(
    async (options: FeePayerOptions, command: Command) => {
      const { listFeePayers } = await import('../relay/fee-payers.ts');
      await listFeePayers(options, outputOf(command));
    },
  );
  aboutDapp('approve', "pay for a dapp's messages; limits that are not given stay as they are")
    .option(
      '--fee-payer <payer>',
      'the fee payer that it must name (default: the one that it names now)',
    )
    .option(
      '--budget <chain=coins>',
      'the most to spend for it on that chain in all, or "none"; repeatable',
      addPair,
    )
    .option(
      '--gas-cap <chain=gas>',
      'the highest gas limit of one message on that chain, or "none"; repeatable',
      addPair,
    )
    .action(async (dapp: string, options: FeePayerOptions, command: Command) => {
      const { approveDapp } = await import('../relay/fee-payers.ts');
      await approveDapp(dapp, options, outputOf(command));
    });
  aboutDapp('revoke', "stop paying for a dapp's messages, which then wait").action(
    async (dapp: string, options: FeePayerOptions, command: Command) => {
      const { revokeDapp } = await import('../relay/fee-payers.ts');
      await revokeDapp(dapp, options, outputOf(command));
    },
  );
}

function addPair(text: string, pairs: Pair[] = []): Pair[] {
  const [, name, value] = /^\s*([\w-]+)\s*=(.+)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new InvalidArgumentError('Give a name, "=" and a value.');
  return [...pairs, [name, value.trim()]];
}
