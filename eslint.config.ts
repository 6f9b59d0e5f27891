import { basename } from 'node:path';

import js from '@eslint/js';
import type { Linter } from 'eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** A package's source may import only packages of earlier layers. */
const LAYERS = [
  ['packages/protocol', 'packages/massa-vm'],
  ['packages/massa-codegen'],
  ['packages/massa-std'],
  ['contracts-evm', 'contracts-massa'],
  ['packages/chains'],
  ['deploy', 'packages/relayer'],
  ['packages/devnet', 'packages/explorer'],
  ['packages/cli'],
];

const importsRunOneWay = LAYERS.flatMap((layer, index) => {
  const notBelow = LAYERS.slice(index)
    .flat()
    .map((folder) => basename(folder))
    .join('|');
  const message = 'Imports run one way: see docs/architecture.md.';
  return layer.map((folder) => {
    const others = `(?!${basename(folder)}(/|$))(${notBelow})(/|$)`;
    const patterns = [
      { regex: `^@trestle/${others}`, message },
      {
        regex: `^(\\.\\./)+(packages/)?(${LAYERS.flat()
          .map((other) => basename(other))
          .join('|')})/(src|assembly|test)/`,
        message: 'Import another package by its name.',
      },
    ];
    return {
      files: [`${folder}/{src,assembly}/**/*.{ts,tsx}`],
      rules: { 'no-restricted-imports': ['error', { patterns }] },
    } satisfies Linter.Config;
  });
});

export default defineConfig(
  globalIgnores(['**/{build,generated,dist,coverage,artifacts,cache}/', '{assembly,contracts}/']),
  js.configs.recommended,
  tseslint.configs.strict,
  importsRunOneWay,
  {
    files: ['**/src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    // AssemblyScript needs `!` to narrow a field, and its 64-bit literals are exact.
    files: ['**/assembly/**/*.ts'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
      'no-loss-of-precision': 'off',
      // An override must repeat every parameter.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['bin/*.js'], languageOptions: { globals: { process: 'readonly', URL: 'readonly' } } },
);
