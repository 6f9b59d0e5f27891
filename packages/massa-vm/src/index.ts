export { formatMas, parseMas } from './amount.ts';
export {
  MassaChain,
  type CallOptions,
  type ChainOptions,
  type ReadOptions,
  type SendOptions,
} from './chain.ts';
export { MAS } from './constants.ts';
export { describeSlot, describeTrace } from './describe.ts';
export { ChainInputError, ExecutionError } from './errors.ts';
export type { Bytes, Duration } from './input.ts';
export { testAccount, type Account } from './keys.ts';
export type { Slot } from './slot.ts';
export type { Finality } from './state/timeline.ts';
export type * from './types.ts';
export { validateModule } from './validate.ts';
