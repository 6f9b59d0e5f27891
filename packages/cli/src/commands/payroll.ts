import { type Command, Option } from 'commander';

import { withProjectOptions } from '../options.ts';
import { withSigner } from './contracts.ts';

const COLUMNS_HELP = `
Columns:
  recipient       the payee's Massa address
  pay_per_month   whole tokens for each 30 days
  start, end      optional dates, such as 2030-01-31; by default from now, with no end
  payout_chain    optional: where salary goes, by default Massa
  payout_address  optional on Massa, where it is the recipient by default
  every           optional: weekly, monthly, 2 weeks; empty for pay on request
  remarks         optional, and public`;

const decimalOption = () =>
  new Option('--decimal <mark>', 'the decimal mark, for amounts such as 1,500').choices([
    'point',
    'comma',
  ]);

export function register(program: Command): void {
  const payroll = program.command('payroll').description('salary streams: import, list, withdraw');
  const subcommand = (name: string, description: string) =>
    withProjectOptions(payroll.command(name).description(description)).option(
      '--app <name>',
      'which payroll, if the config has several',
    );

  withSigner(subcommand('import', 'create a stream for each row of a CSV file that has none yet'))
    .argument('<csv>', 'as saved by Excel, Numbers or Sheets')
    .option('--dry-run', 'only read and check the file, with no network')
    .option(
      '--additional',
      'allow a further stream for a payee who has one that is not in the file',
    )
    .addOption(decimalOption())
    .addOption(
      new Option('--date-order <order>', 'for dates such as 01/02/2030').choices(['dmy', 'mdy']),
    )
    .option('--encoding <name>', 'if the file is not Unicode, such as windows-1252')
    .addHelpText('after', COLUMNS_HELP)
    .action(async function (this: Command) {
      await (await import('../payroll/import.ts')).runImport(this);
    });

  subcommand('list', 'show the streams, and the pool against the debt')
    .option('--csv', 'print CSV for a spreadsheet')
    .option('--payee <address>', "only this Massa address's streams")
    .action(async function (this: Command) {
      await (await import('../payroll/list.ts')).runList(this);
    });

  withSigner(subcommand('withdraw', 'take what a stream has earned'))
    .argument('<stream>', 'its id')
    .option('--from <chain>', 'where to ask (default: Massa)')
    .option('--to <chain>', "where to be paid (default: the stream's payout chain)")
    .option('--recipient <address>', "who gets it (default: the stream's payout address)")
    .option('--max <amount>', 'at most this many whole tokens')
    .addOption(decimalOption())
    .action(async function (this: Command) {
      await (await import('../payroll/withdraw.ts')).runWithdraw(this);
    });
}
