import { createRequire } from 'node:module';

import hardhatEthers from '@nomicfoundation/hardhat-ethers';
import hardhatTypechain from '@nomicfoundation/hardhat-typechain';
import { defineConfig } from 'hardhat/config';

const compiler = {
  version: '0.8.39',
  // The compiler comes from the lockfile, so a build downloads nothing.
  path: createRequire(import.meta.url).resolve('solc/soljson.js'),
  settings: { optimizer: { enabled: true, runs: 200 }, evmVersion: 'cancun' },
};

const routerContracts = ['GatewayUpgradeable', 'libraries/ValsetUpdate', 'AssetVault', 'DelayASM'];

export default defineConfig({
  plugins: [hardhatEthers, hardhatTypechain],
  solidity: {
    profiles: { default: compiler, production: compiler },
    npmFilesToBuild: [
      '@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol',
      ...routerContracts.map(
        (name) => `@routerprotocol/evm-gateway-contracts/contracts/${name}.sol`,
      ),
    ],
  },
});
