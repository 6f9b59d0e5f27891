import { mkdtempDisposableSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { KIT_ROOT } from '../src/kit-root.ts';
import editToTest from './edit-to-test.bench.ts';
import { sh } from './host.ts';

const README_COMMANDS = { demo: 'npm run demo', test: 'npm test' };

/** Each of the README's commands in a fresh clone of HEAD with empty caches, and then once more. */
export default async function startup() {
  const results = [];
  for (const [name, command] of Object.entries(README_COMMANDS)) {
    using folder = mkdtempDisposableSync(join(tmpdir(), 'trestle-startup-'));
    const inFolder = (path: string) => join(folder.path, path);
    await sh('git clone --quiet "$SOURCE" trestle', folder.path, { SOURCE: KIT_ROOT });
    const emptyCaches = {
      npm_config_cache: inFolder('npm'),
      pnpm_config_store_dir: inFolder('pnpm'),
      XDG_CACHE_HOME: inFolder('cache'),
      XDG_DATA_HOME: inFolder('data'),
      NODE_COMPILE_CACHE: inFolder('node'),
      TURBO_CACHE_DIR: inFolder('turbo'),
    };
    for (const state of ['cold', 'warm']) {
      const startMs = performance.now();
      await sh(command, inFolder('trestle'), emptyCaches);
      results.push({
        name: `${name}-${state}`,
        value: (performance.now() - startMs) / 1000,
        unit: 's',
      });
    }
  }
  return [...results, ...(await editToTest())];
}
