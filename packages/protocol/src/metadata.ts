import { getBytes, solidityPacked, toBigInt } from 'ethers';

import { InputError } from './errors.ts';

/** When the sender wants an acknowledgement. */
export const AckType = { None: 0, OnSuccess: 1, OnFailure: 2, Always: 3 } as const;

/** A sender's instructions to validators and couriers. No gateway reads them when sending. */
export interface RequestMetadata {
  destGasLimit: bigint;
  destGasPrice: bigint;
  ackGasLimit: bigint;
  ackGasPrice: bigint;
  relayerFees: bigint;
  /** One of {@link AckType} in a valid request. */
  ackType: number;
  isReadCall: boolean;
  /** The security module on the destination, as text; empty for none. */
  asmAddress: string;
}

const FIXED_BYTES = 50;

/** Packs metadata as Router does, as hex. A field left out is zero. */
export function getRequestMetadata(fields: Partial<RequestMetadata>): string {
  if ((fields.ackType ?? AckType.None) > AckType.Always) {
    throw new InputError(`${fields.ackType} is not an ack type.`, {
      hint: 'Give 0 (never), 1 (on success), 2 (on failure) or 3 (always).',
    });
  }
  return solidityPacked(
    ['uint64', 'uint64', 'uint64', 'uint64', 'uint128', 'uint8', 'bool', 'string'],
    [
      fields.destGasLimit ?? 0n,
      fields.destGasPrice ?? 0n,
      fields.ackGasLimit ?? 0n,
      fields.ackGasPrice ?? 0n,
      fields.relayerFees ?? 0n,
      fields.ackType ?? AckType.None,
      fields.isReadCall ?? false,
      fields.asmAddress ?? '',
    ],
  );
}

/** Unpacks metadata, or gives undefined if it is shorter than its fixed fields. */
export function decodeRequestMetadata(metadata: string | Uint8Array): RequestMetadata | undefined {
  const bytes = getBytes(metadata);
  if (bytes.length < FIXED_BYTES) return undefined;
  const integer = (offset: number, size: number) => toBigInt(bytes.subarray(offset, offset + size));
  return {
    destGasLimit: integer(0, 8),
    destGasPrice: integer(8, 8),
    ackGasLimit: integer(16, 8),
    ackGasPrice: integer(24, 8),
    relayerFees: integer(32, 16),
    ackType: Number(integer(48, 1)),
    isReadCall: bytes[49] === 1,
    asmAddress: new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(FIXED_BYTES)),
  };
}

/** Whether a request of this ack type is acknowledged after that outcome. */
export function wantsAck(ackType: number, success: boolean): boolean {
  return (
    ackType === AckType.Always || ackType === (success ? AckType.OnSuccess : AckType.OnFailure)
  );
}
