import { Console } from 'node:console';
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

import {
  buildContracts,
  CompileError,
  CONTRACTS_DIR,
  listContracts,
  type BuildOptions,
} from '@trestle/massa-codegen/build';
import { InputError, messageOf, quoted, TrestleError } from '@trestle/protocol/errors';

import { table, type Output } from './output.ts';

const HARDHAT_CONFIGS = ['hardhat.config.ts', 'hardhat.config.js'];

interface ContractSets {
  root: string;
  massaDir?: string;
  hardhatConfig?: string;
}

interface ProjectBuildOptions extends Pick<BuildOptions, 'only' | 'force'> {
  withSolidity?: boolean;
}

/** Builds both contract sets of the project that `dir` is in. */
export async function buildProject(
  dir: string,
  { only = [], force, withSolidity = only.length === 0 }: ProjectBuildOptions,
  output: Output,
): Promise<void> {
  const sets = contractSetsOf(dir);
  if (!sets) {
    throw new InputError('This folder is not in a project with contracts.', {
      hint: `Run it where there is ${CONTRACTS_DIR} or hardhat.config.ts, or start a project with \`trestle new\`.`,
    });
  }
  const { massaDir, hardhatConfig } = sets;
  const known = massaDir === undefined ? [] : listContracts(massaDir);
  const unknown = only.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`There is no Massa contract named ${quoted(unknown)}.`, {
      hint: `Name a file of ${CONTRACTS_DIR} without its extension: ${known.join(', ') || 'there are none'}.`,
    });
  }

  const massa = massaDir === undefined ? [] : await buildMassa(massaDir, { only, force }, output);
  const evm =
    hardhatConfig === undefined || !withSolidity ? [] : await buildEvm(hardhatConfig, force);

  const lines = [
    table(massa.map(({ name, sizeBytes, checksum }) => [name, `${sizeBytes} bytes`, checksum])),
    massaDir && `Massa checksums: ${relative(dir, join(massaDir, 'build/checksums.txt'))}`,
    evm.length > 0 && `Solidity: ${evm.join(', ')}`,
  ];
  output.result({ massa, evm: evm.map((name) => ({ name })) }, lines.filter(Boolean).join('\n'));
}

/** The sets of the project that `start` is in. Each lies in its root, or in its `contracts-massa` or `contracts-evm` folder. */
export function contractSetsOf(start: string): ContractSets | undefined {
  for (let dir = start; ; dir = dirname(dir)) {
    // From inside one set's folder, the project is the folder above, with both.
    const root = /[\\/]contracts-(massa|evm)$/.test(dir) ? dirname(dir) : dir;
    const massaDir = [join(root, 'contracts-massa'), root].find((folder) =>
      existsSync(join(folder, CONTRACTS_DIR)),
    );
    const hardhatConfig = [join(root, 'contracts-evm'), root]
      .flatMap((folder) => HARDHAT_CONFIGS.map((file) => join(folder, file)))
      .find((file) => existsSync(file));
    if (massaDir ?? hardhatConfig) return { root, massaDir, hardhatConfig };
    if (dirname(dir) === dir || existsSync(join(dir, '.git'))) return undefined;
  }
}

async function buildMassa(dir: string, options: BuildOptions, output: Output) {
  try {
    const built = await buildContracts(dir, {
      ...options,
      onBuilt({ name, warnings, isCached }) {
        if (warnings) output.progress(warnings);
        if (!isCached) output.progress(`Compiled ${name}`);
      },
    });
    return built.map(({ name, sizeBytes, checksum }) => ({ name, sizeBytes, checksum }));
  } catch (cause) {
    if (!(cause instanceof CompileError)) throw cause;
    throw new TrestleError(`A Massa contract does not compile.\n${cause.message}`, { cause });
  }
}

async function buildEvm(configFile: string, force?: boolean): Promise<string[]> {
  process.env.HARDHAT_DISABLE_TELEMETRY = 'true';
  const { buildSolidity } = await import('@trestle/contracts-evm/build');

  // Hardhat logs its progress, and stdout is for the result.
  const original = globalThis.console;
  globalThis.console = new Console(process.stderr);
  try {
    return await buildSolidity(configFile, { force });
  } catch (cause) {
    throw new TrestleError(`The Solidity contracts do not build: ${messageOf(cause)}`, { cause });
  } finally {
    globalThis.console = original;
  }
}
