import { existsSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import {
  checksumOf,
  outputsOf,
  readChecksums,
  writeChecksums,
  writeOutput,
} from './artifacts/files.ts';
import { CompileError, runAsc } from './asc.ts';
import { cachedCompile, type FileReader } from './cache.ts';
import { readText } from './text-file.ts';

export { CompileError };

export const CONTRACTS_DIR = 'assembly/contracts';

export interface BuiltContract {
  name: string;
  sizeBytes: number;
  /** SHA-256 of the wasm, in hex. */
  checksum: string;
  warnings: string;
  /** Whether nothing that it is made from had changed, so that it was not compiled again. */
  isCached: boolean;
}

export interface BuildOptions {
  /** The contracts to build. By default all, and the outputs of deleted ones are removed. */
  only?: string[];
  /** Compile even what has not changed. */
  force?: boolean;
  onBuilt?: (contract: BuiltContract) => void;
}

interface Compilation {
  warnings: string;
  /** Base64 by path in the project. */
  files: Record<string, string>;
}

/** The names of a project's Massa contracts: its files in `assembly/contracts`. */
export function listContracts(projectDir: string): string[] {
  const dir = join(projectDir, CONTRACTS_DIR);
  const files = existsSync(dir) ? readdirSync(dir) : [];
  return files
    .filter((file) => /^[^.].*(?<!\.d)\.ts$/.test(file))
    .map((file) => basename(file, '.ts'))
    .sort();
}

/** Builds a project's contracts by its `asconfig.json`, to the same bytes as `massa-as-compile`. */
export async function buildContracts(
  dir: string,
  { only = [], force = false, onBuilt }: BuildOptions = {},
): Promise<BuiltContract[]> {
  const projectDir = resolve(dir);
  const known = listContracts(projectDir);
  const unknown = only.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new CompileError(
      `There is no ${CONTRACTS_DIR}/${unknown}.ts. The contracts are: ${known.join(', ')}.`,
    );
  }
  if (only.length === 0) removeDeleted(projectDir, known);

  // Massa's own transform embeds other contracts' wasm, which must exist by then.
  const embeds = (name: string) => sourceOf(projectDir, name).includes('fileToByteArray(');
  const names = known.filter((name) => only.length === 0 || only.includes(name));
  const built: BuiltContract[] = [];
  for (const name of [...names.filter((n) => !embeds(n)), ...names.filter(embeds)]) {
    const contract = await buildContract(projectDir, name, force || embeds(name));
    built.push(contract);
    onBuilt?.(contract);
  }
  return built;
}

async function buildContract(
  projectDir: string,
  name: string,
  force: boolean,
): Promise<BuiltContract> {
  const run = (read: FileReader) => compile(projectDir, name, read);
  const { result, isCached } = await cachedCompile(projectDir, ['build', name], run, { force });

  for (const file of outputsOf(projectDir, name)) {
    if (!(file in result.files)) rmSync(join(projectDir, file), { force: true });
  }
  for (const [file, base64] of Object.entries(result.files)) {
    writeOutput(projectDir, file, Buffer.from(base64, 'base64'));
  }
  const bytecode = readFileSync(join(projectDir, `build/${name}.wasm`));
  const checksum = checksumOf(bytecode);
  writeChecksums(projectDir, readChecksums(projectDir).set(name, checksum));
  return { name, sizeBytes: bytecode.length, checksum, warnings: result.warnings, isCached };
}

async function compile(projectDir: string, name: string, read: FileReader): Promise<Compilation> {
  // A contract that no longer compiles must not leave its old code to be deployed.
  removeOutputs(projectDir, name);

  const files: Compilation['files'] = {};
  const entry = `${CONTRACTS_DIR}/${name}.ts`;
  const warnings = await runAsc(
    [entry, '--baseDir', projectDir, '--outFile', `build/${name}.wasm`],
    {
      readFile: read,
      writeFile: (file, contents, dir) => {
        files[relative(projectDir, resolve(dir, file))] = Buffer.from(contents).toString('base64');
      },
    },
  );
  for (const file of outputsOf(projectDir, name)) {
    files[file] = readFileSync(join(projectDir, file), 'base64');
  }

  // The compiler ignores decorators it does not know, and would build a module with no exports.
  if (/^\s*@contract\b/m.test(sourceOf(projectDir, name)) && !readChecksums(projectDir).has(name)) {
    throw new CompileError(
      `${entry} has a @contract, but the Trestle transform did not run. Add it to "transform" in asconfig.json.`,
    );
  }
  return { warnings, files };
}

function sourceOf(projectDir: string, name: string): string {
  return readText(join(projectDir, CONTRACTS_DIR, `${name}.ts`)) ?? '';
}

function removeDeleted(projectDir: string, known: string[]): void {
  for (const name of readChecksums(projectDir).keys()) {
    if (!known.includes(name)) removeOutputs(projectDir, name);
  }
}

function removeOutputs(projectDir: string, name: string): void {
  for (const file of outputsOf(projectDir, name)) rmSync(join(projectDir, file), { force: true });
  const checksums = readChecksums(projectDir);
  if (checksums.delete(name)) writeChecksums(projectDir, checksums);
}
