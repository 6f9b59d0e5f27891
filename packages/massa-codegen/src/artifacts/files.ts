import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Abi } from '../client/abi.ts';
import { buildSchema } from './schema.ts';
import { bytecodeModule, clientModule } from './typescript.ts';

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

/** Every file that building the contract `name` may write. */
export function outputsOf(name: string): string[] {
  return [
    ...['wasm', 'wat', 'abi.json', 'schema.json'].map((suffix) => `build/${name}.${suffix}`),
    ...['ts', 'bytecode.ts'].map((suffix) => `generated/${name}.${suffix}`),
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
  write(projectDir, `build/${fileName}.abi.json`, `${JSON.stringify(abi, null, 2)}\n`);
  write(
    projectDir,
    `build/${fileName}.schema.json`,
    `${JSON.stringify(buildSchema(abi), null, 2)}\n`,
  );
  write(
    projectDir,
    `generated/${fileName}.ts`,
    clientModule(abi, className, clientSpecifier(projectDir)),
  );
  write(projectDir, `generated/${fileName}.bytecode.ts`, bytecodeModule(bytecode, checksum));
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
  write(projectDir, CHECKSUMS_FILE, lines.join(''));
}

/** The client runtime lies beside the transform, so a project reaches both by the same package. */
function clientSpecifier(projectDir: string): string {
  const config = read(projectDir, 'asconfig.json');
  const [, base = '@trestle/massa-codegen'] =
    /"([^"]*massa-codegen)\/transform"/.exec(config) ?? [];
  return `${base}/client`;
}

function read(projectDir: string, file: string): string {
  const path = join(projectDir, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

function write(projectDir: string, file: string, text: string): void {
  const path = join(projectDir, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
