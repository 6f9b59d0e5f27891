import { type Command, InvalidArgumentError } from 'commander';

import type { NodeOptions } from '../local-node.ts';
import { parsePort } from '../options.ts';
import { outputOf } from '../output.ts';

export function register(program: Command): void {
  program
    .command('node')
    .description('run the local Massa chain alone, with its JSON-RPC')
    .option('--port <n>', 'the port, or 0 for any free one', parsePort, 33_035)
    .option(
      '--host <address>',
      'where to listen; whoever reaches it controls the chain',
      '127.0.0.1',
    )
    .option(
      '--allow-origin <origins...>',
      'web origins that may call it, besides localhost',
      addOrigin,
    )
    .option('--chain-id <n>', 'the chain id (default: 77)', parseWhole)
    .option('--accounts <n>', 'how many accounts are funded (default: 10)', parseWhole)
    .option(
      '--real-time',
      'a slot every 500 ms; otherwise only operations and trestle_mine move the clock',
    )
    .option(
      '--finality-ms <n>',
      'wall time from executing an operation to making it final',
      parseWhole,
      2_000,
    )
    .option('--state <file>', 'load the chain from this file if it exists, and keep it saved there')
    .option('--trace', 'log the call trace of every execution, not only of failures')
    .option('--quiet', 'log nothing about slots')
    .action(async (options: NodeOptions, command: Command) => {
      const { runNode } = await import('../local-node.ts');
      await runNode(options, outputOf(command));
    });
}

function parseWhole(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of up to 15 digits.');
}

function addOrigin(text: string, origins: string[] = []): string[] {
  const origin = URL.parse(text)?.origin ?? 'null';
  if (origin !== 'null') return [...origins, origin];
  throw new InvalidArgumentError('Give an origin such as https://app.example.');
}
