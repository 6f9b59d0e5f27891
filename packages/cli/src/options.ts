import { type Command, InvalidArgumentError } from 'commander';

export const EXPLORER_PORT = 4_040;

export interface ProjectOptions {
  config?: string;
  deployments?: string;
}

/** Adds the flags of every command that works on a project's network. */
export function withProjectOptions(command: Command): Command {
  return command
    .option('--config <file>', 'the config (default: trestle.config.ts, here or in deploy/)')
    .option(
      '--deployments <dir>',
      'the folder of records (default: deployments/ beside the config)',
    );
}

export function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError('Give a port from 1 to 65535, or 0 for any free one.');
  }
  return Number(text);
}

export function parseUrl(text: string): string {
  if (/^https?:$/.test(URL.parse(text)?.protocol ?? '')) return text;
  throw new InvalidArgumentError('Give a URL that starts with http:// or https://.');
}
