import { Command } from 'commander';

import * as build from './commands/build.ts';
import * as contracts from './commands/contracts.ts';
import * as demo from './commands/demo.ts';
import * as deploy from './commands/deploy.ts';
import * as dev from './commands/dev.ts';
import * as explorer from './commands/explorer.ts';
import * as create from './commands/new.ts';
import * as node from './commands/node.ts';
import * as payroll from './commands/payroll.ts';
import * as relay from './commands/relay.ts';
import manifest from '../../../package.json' with { type: 'json' };

/** In the order of `--help`. Each loads its own work only when it runs. */
const GROUPS = [demo, create, build, node, dev, deploy, contracts, payroll, relay, explorer];

export function createProgram(): Command {
  const program = new Command('trestle')
    .description('Contracts that run by themselves on Massa and reach EVM chains.')
    .version(manifest.version)
    .option('--json', 'machine-readable stdout; progress goes to stderr')
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  for (const group of GROUPS) group.register(program);
  return program;
}
