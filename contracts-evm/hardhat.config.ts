import { defineConfig } from 'hardhat/config';
import type { HardhatPlugin } from 'hardhat/types/plugins';

import { profiles, quietDependencies } from './src/hardhat.ts';

const routerContracts = ['GatewayUpgradeable', 'libraries/ValsetUpdate', 'AssetVault', 'DelayASM'];

const leanTests: HardhatPlugin = {
  id: 'lean-tests',
  hookHandlers: { solidity: () => import('./scripts/lean-tests.ts') },
};

export default defineConfig({
  plugins: [quietDependencies, leanTests],
  solidity: {
    profiles,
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
