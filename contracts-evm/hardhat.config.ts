import { createRequire } from 'node:module';

import { defineConfig } from 'hardhat/config';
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

const routerContracts = ['GatewayUpgradeable', 'libraries/ValsetUpdate', 'AssetVault', 'DelayASM'];

const quietDependencies: HardhatPlugin = {
  id: 'quiet-dependencies',
  hookHandlers: { solidity: () => import('./scripts/quiet-dependencies.ts') },
};

const leanTests: HardhatPlugin = {
  id: 'lean-tests',
  hookHandlers: { solidity: () => import('./scripts/lean-tests.ts') },
};

export default defineConfig({
  plugins: [quietDependencies, leanTests],
  solidity: {
    profiles: { default: compiler, production: compiler },
    splitTestsCompilation: true,
    npmFilesToBuild: [
      '@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol',
      ...routerContracts.map(
        (name) => `@routerprotocol/evm-gateway-contracts/contracts/${name}.sol`,
      ),
    ],
  },
  test: {
    solidity: {
      fuzz: { runs: 64, seed: '0x7e57' },
      invariant: { runs: 16, depth: 48, failOnRevert: true },
    },
  },
});
