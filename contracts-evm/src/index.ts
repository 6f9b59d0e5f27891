export * from '../generated/typechain/index.ts';
export type { TypedContractEvent } from '../generated/typechain/common.ts';
export type {
  AckStruct,
  RequestStruct,
  ResultStructOutput,
} from '../generated/typechain/contracts/gateway/TrestleGateway.ts';
