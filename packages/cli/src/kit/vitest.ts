import { globSync } from 'node:fs';
import { extname, join, relative, resolve } from 'node:path';

import type { Plugin } from 'vitest/config';
import type { Vitest } from 'vitest/node';

import { Builder, OUTPUT_FOLDERS } from '../watch/builder.ts';

const CONTRACT_SOURCE = /(^|\/)(assembly\/.*\.ts|.*\.sol|asconfig\.json|hardhat\.config\.[jt]s)$/;
const PRELOAD = join(import.meta.dirname, `../watch/preload${extname(import.meta.filename)}`);
/** The first test of a file deploys the whole config. */
const TIMEOUT_MS = 120_000;

/**
 * A vitest plugin that builds the project's contracts before its tests. In watch mode, saving a
 * contract compiles it and runs the tests again.
 *
 * @example
 * export default defineConfig({ plugins: [trestle()] });
 */
export function trestle(): Plugin {
  let builder: Builder | undefined;
  let built: Promise<void> | undefined;

  function watch(vitest: Vitest, watched: Builder): void {
    const { root } = vitest.config;
    const outputs = () => globSync('{.,contracts-*}/generated/**/*.ts', { cwd: root });
    vitest.vite.watcher.on('all', (_event, file) => {
      if (!CONTRACT_SOURCE.test(relative(root, file).replaceAll('\\', '/'))) return;
      watched.noteChange(file);
      built = started(watched);
      const tests = vitest.state.getFilepaths();
      for (const stale of [...outputs(), ...tests]) vitest.invalidateFile(resolve(root, stale));
      for (const test of tests) vitest.watcher.onFileChange(test);
    });
  }

  return {
    name: 'trestle',
    config: ({ root = '.', test }) => ({
      test: {
        setupFiles: [PRELOAD],
        testTimeout: test?.testTimeout ?? TIMEOUT_MS,
        hookTimeout: test?.hookTimeout ?? TIMEOUT_MS,
      },
      server: {
        watch: { ignored: OUTPUT_FOLDERS.map((folder) => join(resolve(root), folder, '**')) },
      },
    }),
    configureVitest({ vitest, defineCacheKeyGenerator }) {
      // A module from vitest's cache on disk would not pass through `load`, and so not wait.
      defineCacheKeyGenerator(({ id }) => (isProjects(id) ? false : undefined));
      builder = new Builder(vitest.config.root);
      built = started(builder);
      if (vitest.config.watch) watch(vitest, builder);
      vitest.onClose(() => builder?.[Symbol.dispose]());
    },
    // Test workers start while the compiler runs, and wait here. A failed build fails every test file.
    async load(id) {
      if (isProjects(id)) await built;
    },
  };
}

function isProjects(id: string): boolean {
  return !id.includes('/node_modules/');
}

/** A failure is reported where the build is awaited. */
function started(builder: Builder): Promise<void> {
  const built = builder.build();
  built.catch(() => undefined);
  return built;
}
