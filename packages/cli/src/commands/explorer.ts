import { type Command, InvalidArgumentError, Option } from 'commander';

import type { ExplorerOptions } from '../explorer/run.ts';
import type { StationOptions } from '../explorer/station.ts';
import { EXPLORER_PORT, parsePort, parseUrl, withProjectOptions } from '../options.ts';
import { outputOf } from '../output.ts';

export function register(program: Command): void {
  withProjectOptions(program.command('explorer'))
    .description('serve the explorer for a deployed network; it needs no key and sends nothing')
    .option('--port <n>', 'the port, or 0 for any free one', parsePort, EXPLORER_PORT)
    .option('--host <address>', 'where to listen', '127.0.0.1')
    .option(
      '--allow-host <names...>',
      'host names that it answers under, besides localhost',
      addHostName,
    )
    .option('--url <url>', "a courier's status API (default: relayer.statusUrl)", parseUrl)
    .addOption(
      new Option(
        '--database <file|url>',
        "the couriers' database; with neither, the chains are read",
      ).conflicts('url'),
    )
    .action(async (options: ExplorerOptions, command: Command) => {
      const { runExplorer } = await import('../explorer/run.ts');
      await runExplorer(options, outputOf(command));
    });

  const station = program
    .command('station')
    .description('make the explorer, or a plugin of your own, a Massa Station plugin');
  const subcommand = (name: string, description: string) =>
    station
      .command(name)
      .description(description)
      .option('--config <files...>', 'deployed networks to show, besides that of trestle dev')
      .option(
        '--deployments <dir>',
        'the folder of their records (default: deployments/ beside each config)',
      )
      .option(
        '--dev-url <url>',
        'the explorer of trestle dev',
        parseUrl,
        `http://127.0.0.1:${EXPLORER_PORT}`,
      )
      .addOption(
        new Option(
          '--plugin <dir>',
          'your own plugin: a folder with manifest.json, a logo, main.ts and web/',
        ).conflicts(['config', 'deployments', 'devUrl']),
      )
      .option('--no-node', "leave Node out; the plugin then needs Node 24 on Station's PATH");

  subcommand('pack', 'write the zip that Station installs')
    .option('--out <dir>', 'the folder to write it to', '.')
    .action(async (options: StationOptions & { out: string }, command: Command) => {
      const { packPlugin } = await import('../explorer/station.ts');
      await packPlugin(options, outputOf(command));
    });

  subcommand('install', "put the plugin into Station's plugin folder")
    .option(
      '--plugins <dir>',
      'that folder (default: $MASSA_HOME/plugins, or /usr/local/share/massastation/plugins)',
    )
    .action(async (options: StationOptions & { plugins?: string }, command: Command) => {
      const { installPlugin } = await import('../explorer/station.ts');
      await installPlugin(options, outputOf(command));
    });
}

function addHostName(text: string, names: string[] = []): string[] {
  if (/^[\w.-]+$/.test(text)) return [...names, text];
  throw new InvalidArgumentError('Give a name such as explorer.example, with no scheme or port.');
}
