// What generated clients run on. It imports no compiler and no `node:` module, so it suits browsers.
export type { Abi, AbiField, AbiMethod, AbiType } from './client/abi.ts';
export {
  decodeEvent,
  encodeCall,
  storageEntry,
  type DecodedEvent,
  type EncodedCall,
  type StorageEntry,
} from './client/calls.ts';
export { decodeValue, encodeValue } from './client/codec.ts';
export {
  Contract,
  untypedClient,
  type ReadOptions,
  type Receipt,
  type SendOptions,
} from './client/contract.ts';
export { deployContract, estimateDeploy, type DeployOptions } from './client/deploy.ts';
export { AbiError, ContractError, OperationTimeoutError, parseFailure } from './client/errors.ts';
export { estimateCall, type Estimate } from './client/estimate.ts';
export { argumentsFromJson, toJson } from './client/json.ts';
export type { AnyProvider, SigningProvider } from './client/operations.ts';
