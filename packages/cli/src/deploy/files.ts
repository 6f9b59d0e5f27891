import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import type { Project } from '../project.ts';

/** Makes `files` the network's only files in a folder beside the records, so that nobody acts on a stale one. */
export function replaceFiles(
  { deployments, config }: Project,
  folderName: string,
  files: readonly { name: string; content: unknown }[],
): string[] {
  const folder = join(deployments, folderName);
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (name.startsWith(`${config.network}.`) && name.endsWith('.json')) rmSync(join(folder, name));
  }
  return files.map(({ name, content }) => {
    const file = join(folder, name);
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, `${JSON.stringify(content, null, 2)}\n`);
    return file;
  });
}
