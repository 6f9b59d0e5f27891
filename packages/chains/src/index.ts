export * from './chain.ts';
export * from './connect.ts';
export * from './evm-chain.ts';
export type * from './gateway/port.ts';
export * from './http-rpc.ts';
export * from './massa-chain.ts';
export * from './rpc.ts';
export * from './send.ts';
