import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { readText } from './text-file.ts';

/** Reads a file as asc asks for it; null if there is none. */
export type FileReader = (name: string, dir: string) => string | null;

interface Entry<Result> {
  /** The digest of each file that the compiler asked for, and null for those it did not find. */
  inputs: Record<string, string | null>;
  result: Result;
}

let toolchainDigest: string | undefined;

/**
 * The result of `compile`, kept under `node_modules/.cache` until this package or a file that it
 * read changes. The result must be JSON. A cache that cannot be read or written is only slower.
 */
export async function cachedCompile<Result>(
  projectDir: string,
  key: unknown,
  compile: (read: FileReader) => Promise<Result>,
  { force = false } = {},
): Promise<{ result: Result; isCached: boolean }> {
  toolchainDigest ??= digestOfToolchain();
  const file = join(
    projectDir,
    'node_modules/.cache/trestle',
    toolchainDigest,
    `${hash('sha256', JSON.stringify(key))}.json`,
  );
  const kept = !force && freshEntry<Result>(file, projectDir);
  if (kept) return { result: kept.result, isCached: true };

  const inputs: Entry<Result>['inputs'] = {};
  const result = await compile((name, dir) => {
    const path = resolve(dir, name);
    const text = readText(path);
    inputs[relative(projectDir, path)] = digestOf(text);
    return text;
  });
  keep(file, { inputs, result });
  return { result, isCached: false };
}

function freshEntry<Result>(file: string, projectDir: string): Entry<Result> | undefined {
  try {
    const entry = JSON.parse(readFileSync(file, 'utf8')) as Entry<Result>;
    const isFresh = Object.entries(entry.inputs).every(
      ([path, digest]) => digestOf(readText(resolve(projectDir, path))) === digest,
    );
    return isFresh ? entry : undefined;
  } catch {
    return undefined;
  }
}

function keep(file: string, entry: Entry<unknown>): void {
  try {
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify(entry));
    renameSync(draft, file);
  } catch {
    // A read-only folder still compiles.
  }
}

function digestOf(text: string | null): string | null {
  return text === null ? null : hash('sha256', text, 'base64');
}

/** Covers the compiler's version and this package's code, but not the client that calls contracts. */
function digestOfToolchain(): string {
  const root = import.meta.dirname;
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.[jt]s$/.test(file) && !/^client(?!.abi\.ts$)/.test(file))
    .sort()
    .map((file) => join(root, file));
  const compiler = new URL(import.meta.resolve('assemblyscript/package.json'));
  const texts = [compiler, ...files].map((file) => readFileSync(file, 'utf8'));
  return hash('sha256', texts.join('\0')).slice(0, 16);
}
