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
  massaDir?: string;
  hardhatConfig?: string;
}

/** Builds both contract sets of the project that `dir` is in. */
export async function buildProject(
  dir: string,
  { only = [], force }: Pick<BuildOptions, 'only' | 'force'>,
  output: Output,
): Promise<void> {
  const { massaDir, hardhatConfig } = findContractSets(dir);
  const known = massaDir === undefined ? [] : listContracts(massaDir);
  const unknown = only.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`There is no Massa contract named ${quoted(unknown)}.`, {
      hint: `Name a file of ${CONTRACTS_DIR} without its extension: ${known.join(', ') || 'there are none'}.`,
    });
  }

  const massa = massaDir === undefined ? [] : await buildMassa(massaDir, { only, force }, output);
  const evm =
    hardhatConfig === undefined || only.length > 0 ? [] : await buildEvm(hardhatConfig, force);

  const lines = [
    table(massa.map(({ name, sizeBytes, checksum }) => [name, `${sizeBytes} bytes`, checksum])),
    massaDir && `Massa checksums: ${relative(dir, join(massaDir, 'build/checksums.txt'))}`,
    evm.length > 0 && `Solidity: ${evm.join(', ')}`,
  ];
  output.result({ massa, evm: evm.map((name) => ({ name })) }, lines.filter(Boolean).join('\n'));
}

/** A set lies in the project's root, or in its `contracts-massa` or `contracts-evm` folder. */
function findContractSets(start: string): ContractSets {
  for (let dir = start; ; dir = dirname(dir)) {
    // From inside one set's folder, the project is the folder above, with both.
    const root = /[\\/]contracts-(massa|evm)$/.test(dir) ? dirname(dir) : dir;
    const massaDir = [join(root, 'contracts-massa'), root].find((folder) =>
      existsSync(join(folder, CONTRACTS_DIR)),
    );
    const hardhatConfig = [join(root, 'contracts-evm'), root]
      .flatMap((folder) => HARDHAT_CONFIGS.map((file) => join(folder, file)))
      .find((file) => existsSync(file));
    if (massaDir ?? hardhatConfig) return { massaDir, hardhatConfig };

    if (dirname(dir) === dir || existsSync(join(dir, '.git'))) {
      throw new InputError('This folder is not in a project with contracts.', {
        hint: `Run it where there is ${CONTRACTS_DIR} or hardhat.config.ts, or start a project with \`trestle new\`.`,
      });
    }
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
