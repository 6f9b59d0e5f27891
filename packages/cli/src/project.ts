import { existsSync, statSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

import {
  type ChainConfig,
  type Config,
  type DeploymentRecord,
  folderStore,
  type Store,
} from '@trestle/deploy';
import { keyring } from '@trestle/deploy/keys';
import { readText } from '@trestle/deploy/read-text';
import { InputError, messageOf, printable, TrestleError } from '@trestle/protocol';

import { ownModule } from './kit-root.ts';
import type { ProjectOptions } from './options.ts';

export interface Project {
  config: Config;
  configFile: string;
  /** The folder of records. */
  deployments: string;
  store: Store;
  /** Each chain's deployer key, from where the config says. */
  keys: (chain: ChainConfig) => Promise<string>;
}

const DEFAULT_CONFIGS = ['trestle.config.ts', 'deploy/trestle.config.ts'];
const MAX_CONFIG_BYTES = 1024 * 1024;

export function defaultConfigFile(): string | undefined {
  return DEFAULT_CONFIGS.find((file) => existsSync(file));
}

export function configFileOf(options: ProjectOptions): string {
  const named = options.config ?? defaultConfigFile();
  if (named === undefined) {
    throw new InputError(
      `There is no trestle.config.ts in ${process.cwd()} or its deploy/ folder.`,
      {
        hint: 'Run this in a project, or name the file with --config.',
      },
    );
  }
  return resolve(named);
}

/**
 * Finds and runs the config that `--config` and `--deployments` name.
 *
 * @param fresh Also runs the project's other modules again, as is needed after a build.
 */
export async function loadProject(
  options: ProjectOptions,
  { fresh = false } = {},
): Promise<Project> {
  const configFile = configFileOf(options);
  const deployments = resolve(options.deployments ?? join(dirname(configFile), 'deployments'));
  const config = await importConfig(configFile, fresh);
  return {
    config,
    configFile,
    deployments,
    store: folderStore(deployments),
    keys: keyring(dirname(configFile)),
  };
}

export function requireRecord({ config, store, deployments }: Project): DeploymentRecord {
  const record = store.readRecord(config.network);
  if (record) return record;
  throw new InputError(`There is no ${config.network}.json in ${deployments}.`, {
    hint: 'Run trestle deploy, or name the folder with --deployments.',
  });
}

async function importConfig(file: string, fresh: boolean): Promise<Config> {
  const source = readText(file, MAX_CONFIG_BYTES);
  if (source === undefined)
    throw new InputError(`There is no config ${file}.`, { hint: 'Correct --config.' });
  if (!/^\.m?[tj]s$/i.test(extname(file))) {
    throw new InputError(`${file} is not a TypeScript file.`, {
      hint: 'A config is a .ts file that exports defineConfig({ ... }).',
    });
  }

  // The time of the last save makes Node read an edited config again.
  const mark = `?saved=${fresh ? Date.now() : statSync(file).mtimeMs}`;
  const configUrl = pathToFileURL(file).href + mark;
  const hooks = registerHooks({
    // An ES module however it was saved, and whatever the nearest package.json says.
    load: (url, context, next) =>
      url === configUrl
        ? { format: 'module-typescript', source, shortCircuit: true }
        : next(url, context),
    // A config kept outside any project uses the Trestle that runs it.
    resolve(specifier, context, next) {
      try {
        const found = next(specifier, context);
        const isProjects = specifier.startsWith('.') && context.parentURL?.endsWith(mark);
        return fresh && isProjects ? { ...found, url: found.url + mark } : found;
      } catch (error) {
        if (!specifier.startsWith('@trestle/')) throw error;
        return next(ownModule(specifier), { ...context, parentURL: import.meta.url });
      }
    },
  });
  let exported: unknown;
  try {
    ({ default: exported } = (await import(configUrl)) as {
      default?: unknown;
    });
  } catch (cause) {
    if (cause instanceof TrestleError) throw cause;
    const line = /\?saved=[\d.]+:(\d+)/.exec(
      cause instanceof Error ? String(cause.stack) : '',
    )?.[1];
    throw new InputError(
      `Cannot load ${file}${line ? `:${line}` : ''}: ${printable(messageOf(cause))}`,
      {
        hint: 'Correct the config. If it imports contracts, run trestle build first.',
        cause,
      },
    );
  } finally {
    hooks.deregister();
  }
  if (
    typeof exported === 'object' &&
    exported !== null &&
    'valset' in exported &&
    'input' in exported
  )
    return exported as Config;
  throw new InputError(`${file} does not export a config.`, {
    hint: 'End it with: export default defineConfig({ ... });',
  });
}
