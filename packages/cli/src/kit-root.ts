import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

import kit from '../../../package.json' with { type: 'json' };

/** The folder of the running `@trestle/kit`: a checkout, or an installed copy. */
export const KIT_ROOT = kitAbove(import.meta.dirname);

/** In a checkout, the source of one of the kit's exports. Any other specifier is left as it is. */
export function ownModule(specifier: string): string {
  if (!import.meta.filename.endsWith('.ts')) return specifier;
  for (const [subpath, target] of Object.entries(kit.exports)) {
    const [name = '', rest] = (kit.name + subpath.slice(1)).split('*');
    if (rest === undefined ? specifier !== name : !specifier.startsWith(name)) continue;
    const source = target
      .replace(/^\.\/dist\/(.*)\.js$/, '$1.ts')
      .replace('*', specifier.slice(name.length));
    return pathToFileURL(join(KIT_ROOT, source)).href;
  }
  return specifier;
}

function kitAbove(dir: string): string {
  return existsSync(join(dir, 'bin/trestle.js')) || dirname(dir) === dir
    ? dir
    : kitAbove(dirname(dir));
}
