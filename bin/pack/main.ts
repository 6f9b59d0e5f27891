// Lays out what `npm pack` takes, from a built checkout. Each module keeps its place under dist/, so
// it finds its own files there as it does here.
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

const MODULES = [
  '{contracts-evm,deploy,packages/*}/src/**/*.ts',
  '{contracts-evm,contracts-massa,deploy}/generated/**/*.ts',
];
/** The page is packed as built. */
const NOT_MODULES = ['packages/explorer/src/page/**'];

/** Folders packed as they are. asc and Foundry look for a package's sources by path, not by `exports`. */
const COPIES = {
  'packages/massa-std/assembly': 'assembly',
  'contracts-evm/contracts': 'contracts',
  'packages/cli/samples': 'dist/packages/cli/samples',
  'packages/cli/templates': 'dist/packages/cli/templates',
  'packages/explorer/build/web': 'dist/packages/explorer/build/web',
  'packages/explorer/station': 'dist/packages/explorer/station',
};
const OUTPUTS = ['assembly', 'contracts', 'dist'];
const STAMP = 'dist/inputs.sha256';

const modules = filesOf(MODULES, NOT_MODULES);
const copied = filesOf(Object.keys(COPIES).map((folder) => `${folder}/**/{*,.github/**}`));
const digest = digestOf([...modules, ...copied, ...filesOf(['bin/pack/*', 'package.json'])]);
if (!isLaidOut()) await layOut();

async function layOut(): Promise<void> {
  const { transpile } = await import('./transpile.ts');
  const staging = mkdtempSync(join(ROOT, 'node_modules/.kit-'));
  try {
    for (const [file, text] of transpile(ROOT, modules).set(STAMP, digest)) {
      mkdirSync(dirname(join(staging, file)), { recursive: true });
      writeFileSync(join(staging, file), text);
    }
    for (const [from, to] of Object.entries(COPIES)) {
      cpSync(join(ROOT, from), join(staging, to), { recursive: true });
    }
    // Another pack got there first, and may be reading the files by now.
    if (isLaidOut()) return;
    for (const output of OUTPUTS) {
      rmSync(join(ROOT, output), { recursive: true, force: true });
      renameSync(join(staging, output), join(ROOT, output));
    }
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function isLaidOut(): boolean {
  const isComplete = [...OUTPUTS, STAMP].every((path) => existsSync(join(ROOT, path)));
  return isComplete && readFileSync(join(ROOT, STAMP), 'utf8') === digest;
}

function filesOf(patterns: string[], exclude: string[] = []): string[] {
  const excluded = new Set(globSync(exclude, { cwd: ROOT }));
  return globSync(patterns, { cwd: ROOT, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(ROOT, join(parentPath, name)))
    .filter((file) => !excluded.has(file))
    .sort();
}

function digestOf(files: string[]): string {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}
