import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import type { CompiledModule } from './artifacts/files.ts';
import type { Abi } from './client/abi.ts';
import ContractTransform from './transform.ts';

/** The compiler's report, which names the file and line of each mistake. */
export class CompileError extends Error {
  override name = 'CompileError';
}

export interface CompiledContract {
  bytecode: Uint8Array;
  abi: Abi;
}

export interface CompileOptions {
  /** The text of the file, which then need not exist. */
  source?: string;
  /** More asc flags, which override the defaults: `-O3z`, the stub runtime. */
  flags?: string[];
}

const compiled = new Map<string, Promise<CompiledContract>>();

/** Compiles one contract file in memory, once per process, and writes nothing. */
export function compileContract(
  file: string,
  options: CompileOptions = {},
): Promise<CompiledContract> {
  const id = JSON.stringify([resolve(file), options]);
  const result = compiled.get(id) ?? compile(resolve(file), options);
  compiled.set(id, result);
  return result;
}

async function compile(
  file: string,
  { source, flags = [] }: CompileOptions,
): Promise<CompiledContract> {
  const results: CompiledModule[] = [];
  class InMemory extends ContractTransform {
    protected override onCompiled(module: CompiledModule): void {
      results.push(module);
    }
  }

  const baseDir = packageDir(dirname(file));
  const defaults = [
    '--optimizeLevel',
    '3',
    '--shrinkLevel',
    '2',
    '--runtime',
    'stub',
    '--exportRuntime',
  ];
  await runAsc(
    [relative(baseDir, file), '--baseDir', baseDir, '--outFile', 'out.wasm', ...defaults, ...flags],
    {
      // asc takes a class here too, though its typings ask for an instance.
      transforms: [InMemory as never],
      writeFile: () => undefined,
      readFile: (name, dir) => {
        const path = resolve(dir, name);
        if (path === file && source !== undefined) return source;
        // The project's own configuration would load the transform again and write artifacts.
        return name !== 'asconfig.json' && existsSync(path) ? readFileSync(path, 'utf8') : null;
      },
    },
  );
  const [result] = results;
  if (!result?.contract) throw new CompileError(`${file} has no class marked with @contract.`);
  return { bytecode: result.bytecode, abi: result.contract.abi };
}

/** Runs the compiler, and returns its warnings. */
export async function runAsc(
  args: string[],
  options?: Parameters<typeof asc.main>[1],
): Promise<string> {
  const stderr = asc.createMemoryStream();
  const { error } = await asc.main([...args, '--noColors'], { ...options, stderr });
  const report = stderr
    .toString()
    .replace(/^FAILURE [^]*/m, '')
    .trim();
  if (error) throw new CompileError(report || error.message);
  return report;
}

function packageDir(dir: string): string {
  return existsSync(join(dir, 'package.json')) || dirname(dir) === dir
    ? dir
    : packageDir(dirname(dir));
}
