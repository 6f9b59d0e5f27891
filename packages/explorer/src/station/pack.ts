import { createWriteStream, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';

import { InputError, messageOf } from '@trestle/protocol';
import { ZipFile } from 'yazl';

import type { Contents } from './contents.ts';

const [REGULAR_FILE, DIRECTORY] = [0o100000, 0o040755];
/** Node is nearly all of the zip, and higher levels take several times as long for little. */
const COMPRESSION_LEVEL = 1;

/** Writes `<name>_<platform>.zip` into `folder`, as Station's installer wants it, and gives its path. */
export async function pack({ name, launcher, entries }: Contents, folder: string): Promise<string> {
  const system = process.platform === 'darwin' ? 'macos' : process.platform;
  const platform = `${system}-${process.arch === 'x64' ? 'amd64' : process.arch}`;
  const stem = `${name}_${entries.has('runtime/node') ? platform : 'unix'}`;
  const file = join(folder, `${stem}.zip`);
  const partial = `${file}.${process.pid}.partial`;

  try {
    mkdirSync(folder, { recursive: true });
    const zip = new ZipFile();
    const failed = new Promise((_, reject) => zip.on('error', reject));
    // Listed, so that an unpacker need not guess their modes.
    for (const directory of directoriesOf(entries.keys()))
      zip.addEmptyDirectory(directory, { mode: DIRECTORY });
    for (const [path, entry] of [[stem, launcher] as const, ...entries]) {
      const options = { mode: REGULAR_FILE | entry.mode, compressionLevel: COMPRESSION_LEVEL };
      if ('file' in entry) zip.addFile(entry.file, path, options);
      else zip.addBuffer(Buffer.from(entry.text), path, options);
    }
    zip.end();
    await Promise.race([failed, pipeline(zip.outputStream, createWriteStream(partial))]);
    renameSync(partial, file);
    return file;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).syscall !== 'mkdir') rmSync(partial, { force: true });
    throw new InputError(`Cannot write ${file}: ${messageOf(cause)}`, {
      hint: 'Name a folder that you may write to with --out.',
      cause,
    });
  }
}

/** Parents come before their children. */
function directoriesOf(paths: Iterable<string>): string[] {
  const directories = new Set<string>();
  for (const path of paths)
    for (let up = posix.dirname(path); up !== '.'; up = posix.dirname(up)) directories.add(up);
  return [...directories].sort();
}
