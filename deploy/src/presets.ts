import type { ChainInput } from './chain-config.ts';

const evm = <const Id extends string>(id: Id, variable: string, coin = 'ETH') =>
  ({ id, rpc: { env: variable }, finality: 'finalized', coin }) as const satisfies ChainInput;

/**
 * Public networks. An EVM preset takes its URL from the environment, as you should choose whose node you trust.
 *
 * @example chains: { massa: presets.massaBuildnet, base: { ...presets.baseSepolia, gateway: 'router' } }
 */
export const presets = {
  massaMainnet: { id: 'massa:77658377', rpc: 'https://mainnet.massa.net/api/v2' },
  massaBuildnet: { id: 'massa:77658366', rpc: 'https://buildnet.massa.net/api/v2' },
  ethereum: evm('1', 'ETHEREUM_RPC_URL'),
  sepolia: evm('11155111', 'SEPOLIA_RPC_URL'),
  arbitrum: evm('42161', 'ARBITRUM_RPC_URL'),
  arbitrumSepolia: evm('421614', 'ARBITRUM_SEPOLIA_RPC_URL'),
  avalanche: evm('43114', 'AVALANCHE_RPC_URL', 'AVAX'),
  fuji: evm('43113', 'FUJI_RPC_URL', 'AVAX'),
  base: evm('8453', 'BASE_RPC_URL'),
  baseSepolia: evm('84532', 'BASE_SEPOLIA_RPC_URL'),
  bsc: evm('56', 'BSC_RPC_URL', 'BNB'),
  bscTestnet: evm('97', 'BSC_TESTNET_RPC_URL', 'BNB'),
  optimism: evm('10', 'OPTIMISM_RPC_URL'),
  optimismSepolia: evm('11155420', 'OPTIMISM_SEPOLIA_RPC_URL'),
  polygon: evm('137', 'POLYGON_RPC_URL', 'POL'),
  amoy: evm('80002', 'AMOY_RPC_URL', 'POL'),
} as const satisfies Record<string, ChainInput>;
