import { lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

import { InputError, messageOf, printable, TrestleError } from '@trestle/protocol/errors';

import type { Output } from '../output.ts';
import { askForTemplate, parseTemplate } from './choose.ts';
import { type Files, filesOf } from './files.ts';
import { kitSource } from './kit-copy.ts';

export interface NewOptions {
  template?: string;
  kit?: string;
}

/** Writes a project, or nothing at all if any of its files is there already. */
export async function runNew(given: string, options: NewOptions, output: Output): Promise<void> {
  if (given.trim() === '') {
    throw new InputError('The folder has no name.', { hint: 'Name one, or give . for this one.' });
  }
  const dir = resolve(given);
  const { spec, copy } = kitSource(options.kit);
  const template =
    options.template === undefined ? await askForTemplate() : parseTemplate(options.template);

  const files = filesOf(template, dir, spec);
  refuseExisting(dir, [...files.keys(), ...(copy ? [copy.path] : [])]);
  if (copy) {
    output.progress(`Copying the kit to ${copy.path}…`);
    files.set(copy.path, await copy.read());
  }
  write(dir, files);

  const steps = [`cd ${forShell(given)}`, 'npm install', 'npm test', 'npm run dev'];
  output.result(
    { dir, template, files: [...files.keys()].sort() },
    `Made a ${template} project in ${printable(dir)}. Next:\n\n  ${steps.join('\n  ')}`,
  );
}

function refuseExisting(dir: string, paths: string[]): void {
  const inTheWay = new Set(paths.flatMap((path) => obstacleTo(join(dir, path)) ?? []));
  if (inTheWay.size === 0) return;
  const list = [...inTheWay].sort().map((path) => `  ${printable(path)}`);
  throw new InputError(`Nothing was written, because these exist already:\n${list.join('\n')}`, {
    hint: 'Name another folder, or move them away.',
  });
}

/** The file itself, a dangling link included, or a file where it needs a folder. */
function obstacleTo(file: string): string | undefined {
  let existing = file;
  while (!exists(existing) && dirname(existing) !== existing) existing = dirname(existing);
  const isFolder = statSync(existing, { throwIfNoEntry: false })?.isDirectory();
  return existing !== file && isFolder ? undefined : existing;
}

function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

function write(dir: string, files: Files): void {
  try {
    for (const [path, contents] of files) {
      mkdirSync(dirname(join(dir, path)), { recursive: true });
      writeFileSync(join(dir, path), contents, { flag: 'wx' });
    }
  } catch (cause) {
    throw new TrestleError(`Cannot write the project: ${printable(messageOf(cause))}`, {
      hint: 'Name a folder that you can write to.',
      cause,
    });
  }
}

function forShell(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${printable(path).replaceAll("'", `'\\''`)}'`;
}
