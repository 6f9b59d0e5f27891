import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { CompiledModule } from './artifacts/files.ts';
import { CompileError, runAsc } from './asc.ts';
import { cachedCompile, type FileReader } from './cache.ts';
import type { Abi } from './client/abi.ts';
import { LIMITS_MESSAGE } from './node-limits.ts';

export { CompileError };

export interface CompiledContract {
  bytecode: Uint8Array;
  abi: Abi;
}

export interface CompileOptions {
  /** The text of the file, which then need not exist. */
  source?: string;
  /** Optimise as a build does. It takes several times as long, and the contract needs less gas. */
  release?: boolean;
  /** More asc flags, which override the defaults. */
  flags?: string[];
}

const BASE_FLAGS = ['--outFile', 'out.wasm', '--runtime', 'stub', '--exportRuntime'];
const RELEASE_FLAGS = ['--optimizeLevel', '3', '--shrinkLevel', '2'];

const compiled = new Map<string, Promise<CompiledContract>>();

/**
 * Compiles one contract file for a test, whatever `asconfig.json` says, and writes no artifacts.
 * Each process compiles it once, and not at all if nothing has changed since the last one did.
 */
export function compileContract(
  file: string,
  options: CompileOptions = {},
): Promise<CompiledContract> {
  const id = JSON.stringify([resolve(file), options]);
  const result = compiled.get(id) ?? recompileContract(file, options);
  compiled.set(id, result);
  return result;
}

/** Like `compileContract`, for a process that outlives edits: it looks at the files every time. */
export async function recompileContract(
  file: string,
  options: CompileOptions = {},
): Promise<CompiledContract> {
  const path = resolve(file);
  const baseDir = packageDir(dirname(path));
  const entry = relative(baseDir, path);
  const { result } = await cachedCompile(baseDir, ['contract', entry, options], async (read) => {
    try {
      return await compileInMemory(baseDir, entry, options, read);
    } catch (error) {
      // A large contract may fit the node's limits only when optimised.
      const isTooLarge = error instanceof CompileError && error.message.includes(LIMITS_MESSAGE);
      if (options.release || !isTooLarge) throw error;
      return compileInMemory(baseDir, entry, { ...options, release: true }, read);
    }
  });
  return { abi: result.abi, bytecode: new Uint8Array(Buffer.from(result.base64, 'base64')) };
}

async function compileInMemory(
  baseDir: string,
  entry: string,
  { source, release, flags = [] }: CompileOptions,
  read: FileReader,
): Promise<{ abi: Abi; base64: string }> {
  const { default: ContractTransform } = await import('./transform.ts');
  const modules: CompiledModule[] = [];
  class InMemory extends ContractTransform {
    protected override onCompiled(module: CompiledModule): void {
      modules.push(module);
    }
  }

  await runAsc(
    [entry, '--baseDir', baseDir, ...BASE_FLAGS, ...(release ? RELEASE_FLAGS : []), ...flags],
    {
      transforms: [InMemory],
      writeFile: () => undefined,
      readFile: (name, dir) => {
        if (source !== undefined && resolve(dir, name) === join(baseDir, entry)) return source;
        // The project's own configuration would load the transform again and write artifacts.
        return name === 'asconfig.json' ? null : read(name, dir);
      },
    },
  );
  const [module] = modules;
  if (!module?.contract) throw new CompileError(`${entry} has no class marked with @contract.`);
  return { abi: module.contract.abi, base64: Buffer.from(module.bytecode).toString('base64') };
}

function packageDir(dir: string): string {
  return existsSync(join(dir, 'package.json')) || dirname(dir) === dir
    ? dir
    : packageDir(dirname(dir));
}
