import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Abi } from '../client/abi.ts';
import { readText } from '../text-file.ts';
import { buildSchema } from './schema.ts';
import { HEADER, bytecodeModule, clientModule } from './typescript.ts';

const CHECKSUMS_FILE = 'build/checksums.txt';

export interface CompiledModule {
  /** The entry file's name without its extension. */
  fileName: string;
  bytecode: Uint8Array;
  /** Absent for a plain Massa contract. */
  contract?: { abi: Abi; className: string };
}

export function checksumOf(bytecode: Uint8Array): string {
  return createHash('sha256').update(bytecode).digest('hex');
}

/** The files that an earlier build of the contract `name` wrote. A user's own module is not one. */
export function outputsOf(projectDir: string, name: string): string[] {
  const built = ['wasm', 'wat', 'abi.json', 'schema.json'].map(
    (suffix) => `build/${name}.${suffix}`,
  );
  const generated = ['ts', 'bytecode.ts'].map((suffix) => `generated/${name}.${suffix}`);
  return [
    ...built.filter((file) => existsSync(join(projectDir, file))),
    ...generated.filter((file) => read(projectDir, file).startsWith(HEADER)),
  ];
}

/** Writes what goes beside the wasm. Synchronous, since concurrent compiles share `checksums.txt`. */
export function writeArtifacts(
  projectDir: string,
  { fileName, bytecode, contract }: CompiledModule,
): void {
  const checksum = checksumOf(bytecode);
  writeChecksums(projectDir, readChecksums(projectDir).set(fileName, checksum));
  if (!contract) return;

  const { abi, className } = contract;
  writeOutput(projectDir, `build/${fileName}.abi.json`, `${JSON.stringify(abi, null, 2)}\n`);
  writeOutput(
    projectDir,
    `build/${fileName}.schema.json`,
    `${JSON.stringify(buildSchema(abi), null, 2)}\n`,
  );
  writeOutput(
    projectDir,
    `generated/${fileName}.ts`,
    clientModule(abi, className, clientSpecifier(projectDir)),
  );
  writeOutput(projectDir, `generated/${fileName}.bytecode.ts`, bytecodeModule(bytecode, checksum));
}

/** Checksums by contract name. */
export function readChecksums(projectDir: string): Map<string, string> {
  const lines = read(projectDir, CHECKSUMS_FILE).matchAll(
    /^([0-9a-f]{64}) {2}([^/\\\n]+)\.wasm$/gm,
  );
  return new Map([...lines].map(([, checksum = '', name = '']) => [name, checksum]));
}

/** Writes the format of `sha256sum`, sorted by name. */
export function writeChecksums(projectDir: string, checksums: Map<string, string>): void {
  const lines = [...checksums.keys()]
    .sort()
    .map((name) => `${checksums.get(name)}  ${name}.wasm\n`);
  writeOutput(projectDir, CHECKSUMS_FILE, lines.join(''));
}

/** Leaves a file that is already right untouched, so that watchers stay quiet. */
export function writeOutput(projectDir: string, file: string, contents: string | Buffer): void {
  const path = join(projectDir, file);
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}

/** The client runtime lies beside the transform, so a project reaches both by the same package. */
function clientSpecifier(projectDir: string): string {
  const [, base = '@trestle/massa-codegen'] =
    /"(@trestle\/[^"]+|[^".][^"]*massa-codegen)\/transform"/.exec(
      read(projectDir, 'asconfig.json'),
    ) ?? [];
  return `${base}/client`;
}

function read(projectDir: string, file: string): string {
  return readText(join(projectDir, file)) ?? '';
}
