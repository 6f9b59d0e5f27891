import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

import { InputError, messageOf } from '@trestle/protocol';

import { type Contents, readManifest } from './contents.ts';

/** What a plugin is made of. Anything else in its folder is the user's, and is carried over. */
const REPLACED = ['web', 'runtime'];

/** Where Station looks for plugins on Linux and macOS. */
export function pluginsFolder(env: NodeJS.ProcessEnv = process.env): string {
  return join(env.MASSA_HOME || '/usr/local/share/massastation', 'plugins');
}

/** Puts a plugin into the folder of plugins, in place of an earlier release of it, and gives its folder. */
export function install(contents: Contents, plugins: string): string {
  const { name, launcher, entries } = contents;
  const folder = join(plugins, name);
  const isUpdate = existsSync(folder);
  if (isUpdate) requireSamePlugin(folder, contents);

  let staging: string | undefined;
  try {
    mkdirSync(plugins, { recursive: true });
    // Built aside, so that a failure leaves the earlier release whole, and a running one is not overwritten.
    staging = mkdtempSync(join(plugins, '.installing-'));
    const next = join(staging, 'next');
    const filter = (path: string) => !REPLACED.some((part) => path === join(folder, part));
    if (isUpdate) cpSync(folder, next, { recursive: true, verbatimSymlinks: true, filter });
    for (const [path, entry] of [[name, launcher] as const, ...entries]) {
      const file = join(next, path);
      mkdirSync(dirname(file), { recursive: true });
      if ('file' in entry) copyFileSync(entry.file, file);
      else writeFileSync(file, entry.text);
      chmodSync(file, entry.mode);
    }
    if (isUpdate) renameSync(folder, join(staging, 'earlier'));
    renameSync(next, folder);
    return folder;
  } catch (cause) {
    throw new InputError(`Cannot install into ${plugins}: ${messageOf(cause)}`, {
      hint: "Name Station's plugin folder with --plugins, and make sure that you may write to it.",
      cause,
    });
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

function requireSamePlugin(folder: string, { manifest }: Contents): void {
  const found = existsSync(join(folder, 'manifest.json')) ? readManifest(folder) : undefined;
  if (found?.author === manifest.author && found.name === manifest.name) return;
  throw new InputError(`${folder} exists, and does not hold this plugin.`, {
    hint: 'Move it away, and install again.',
  });
}
