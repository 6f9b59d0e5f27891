import { u128, u256 } from 'as-bignum/assembly';

import { PackedEncoder } from '../evm/packed';

/** When the sender wants an acknowledgement. Pass it as `u8(AckType.Always)`. */
export enum AckType {
  None,
  OnSuccess,
  OnFailure,
  Always,
}

/**
 * Packs a sender's instructions to validators and couriers, byte for byte as Router does.
 * Each gas limit is in the gas of the chain where it is spent; 0 asks for that chain's default.
 *
 * @param asmAddress The security module on the destination, as text; empty for none.
 */
export function getRequestMetadata(
  destGasLimit: u64,
  destGasPrice: u64,
  ackGasLimit: u64,
  ackGasPrice: u64,
  relayerFees: u128,
  ackType: u8,
  isReadCall: bool,
  asmAddress: string,
): StaticArray<u8> {
  assert(i32(ackType) <= AckType.Always, 'Metadata: an ack type is 0 to 3');
  return new PackedEncoder()
    .uint64(destGasLimit)
    .uint64(destGasPrice)
    .uint64(ackGasLimit)
    .uint64(ackGasPrice)
    .uint128(new u256(relayerFees.lo, relayerFees.hi))
    .uint8(ackType)
    .bool(isReadCall)
    .string(asmAddress)
    .finish();
}
