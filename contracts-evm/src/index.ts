export * from '../generated/typechain/index.ts';
