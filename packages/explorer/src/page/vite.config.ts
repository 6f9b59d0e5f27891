import { defineConfig } from 'vite';

export default defineConfig({
  // Station serves the page under a prefix of its own.
  base: './',
  logLevel: 'warn',
  build: {
    outDir: '../../build/web',
    emptyOutDir: true,
    // The content security policy allows no data: URL.
    assetsInlineLimit: 0,
    // SWR marks its modules 'use client', which means nothing without a server that renders.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
    reportCompressedSize: false,
    license: { fileName: 'licenses.txt' },
  },
});
