import { createRequire } from 'node:module';

import type { HardhatPlugin } from 'hardhat/types/plugins';

const compiler = {
  version: '0.8.39',
  // The compiler comes from the lockfile, so a build downloads nothing.
  path: createRequire(import.meta.url).resolve('solc/soljson.js'),
  settings: {
    optimizer: { enabled: true, runs: 1000 },
    evmVersion: 'cancun',
    // Without the hash, bytecode does not depend on comments or on which files were compiled together.
    metadata: { bytecodeHash: 'none' },
    outputSelection: { '*': { '*': ['storageLayout'] } },
  },
};

/** Hardhat's `solidity.profiles`. Its production profile would inherit no settings, so both are given. */
export const profiles = { default: compiler, production: compiler };

/** A Hardhat plugin that drops compiler warnings about files from npm. */
export const quietDependencies: HardhatPlugin = {
  id: 'quiet-dependencies',
  hookHandlers: { solidity: () => import('./quiet-dependencies.ts') },
};
