import { defineConfig } from 'vitest/config';

/** `*.services.test.ts` needs PostgreSQL, Chromium, anvil or packing, and runs with `--mode services`. */
export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'services' ? 'test/**/*.services.test.ts' : 'test/**/*.test.ts'],
    exclude: mode === 'services' ? [] : ['**/*.services.test.ts'],
    // Loading compilers and chains once per worker, not once per file, is most of the suite's speed.
    isolate: false,
    testTimeout: mode === 'services' ? 600_000 : 120_000,
    hookTimeout: mode === 'services' ? 600_000 : 120_000,
    experimental: { viteModuleRunner: false },
  },
}));
