export { loadNetwork } from './load-network.ts';
export {
  type LocalChain,
  type LocalChains,
  type LocalEvmChain,
  type LocalMassaChain,
  startChains,
} from './local-chains.ts';
export { type Network, type NetworkOptions, startNetwork } from './network.ts';
export type { ServedChains } from './serve-chains.ts';
export type { Faults, MessageFilter } from './faults.ts';
export type { LocalRelayer } from './local-relayer.ts';
