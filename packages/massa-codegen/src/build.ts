import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { checksumOf, outputsOf, readChecksums, writeChecksums } from './artifacts/files.ts';
import { CompileError, runAsc } from './compile.ts';

const CONTRACTS_DIR = 'assembly/contracts';

export interface BuiltContract {
  name: string;
  sizeBytes: number;
  checksum: string;
  warnings: string;
}

/** The names of a project's Massa contracts: its files in `assembly/contracts`. */
export function listContracts(projectDir: string): string[] {
  const dir = join(projectDir, CONTRACTS_DIR);
  const files = existsSync(dir) ? readdirSync(dir) : [];
  return files
    .filter((file) => file.endsWith('.ts'))
    .map((file) => basename(file, '.ts'))
    .sort();
}

/**
 * Builds a project's contracts by its `asconfig.json`, to the same bytes as `massa-as-compile`.
 * With no `only`, it builds them all and drops the outputs of contracts that no longer exist.
 */
export async function buildContracts(
  projectDir: string,
  only: string[] = [],
): Promise<BuiltContract[]> {
  const known = listContracts(projectDir);
  const unknown = only.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new CompileError(
      `There is no ${CONTRACTS_DIR}/${unknown}.ts. The contracts are: ${known.join(', ')}.`,
    );
  }

  const built: BuiltContract[] = [];
  for (const name of only.length > 0 ? only : known) {
    const outFile = `build/${name}.wasm`;
    const warnings = await runAsc([
      `${CONTRACTS_DIR}/${name}.ts`,
      '--baseDir',
      resolve(projectDir),
      '--outFile',
      outFile,
    ]);
    const bytecode = readFileSync(join(projectDir, outFile));
    built.push({ name, sizeBytes: bytecode.length, checksum: checksumOf(bytecode), warnings });
  }
  if (only.length === 0) replaceChecksums(projectDir, built);
  return built;
}

function replaceChecksums(projectDir: string, built: BuiltContract[]): void {
  const checksums = readChecksums(projectDir);
  for (const name of checksums.keys()) {
    if (built.some((contract) => contract.name === name)) continue;
    for (const file of outputsOf(name)) rmSync(join(projectDir, file), { force: true });
  }
  writeChecksums(projectDir, new Map(built.map(({ name, checksum }) => [name, checksum])));
}
