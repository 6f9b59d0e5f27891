import {
  concat,
  getBytes,
  hexlify,
  solidityPacked,
  toBigInt,
  toUtf8Bytes,
  toUtf8String,
  ZeroAddress,
} from 'ethers';

import { addressFromBytes, addressToBytes } from './address.ts';
import { chainKindOf } from './chain-id.ts';
import { InputError } from './errors.ts';

/** What one XERC20 says to another. */
export interface TransferPayload {
  decimals: number;
  amount: bigint;
  /** An address on the destination chain. */
  recipient: string;
  /** Present if the recipient is to be called. `data` is hex. */
  call?: { sender: string; data: string };
}

/** The `state` of an XERC20's `transferOf`, by its number in Solidity. */
export const TRANSFER_STATES = ['None', 'Sent', 'Delivered', 'Refunded'] as const;

const PLAIN = 1;
const WITH_DATA = 2;
const RECIPIENT_OFFSET = 35;

/**
 * The `recipient` argument of the Solidity XERC20, checksum verified.
 *
 * @example token.transferCrossChain(amount, 'massa:77', encodeRecipient('massa:77', 'AU12…'))
 */
export function encodeRecipient(destChainId: string, address: string): string {
  const bytes = addressToBytes(chainKindOf(destChainId), address);
  if (bytes === ZeroAddress) {
    throw new InputError('Tokens cannot be sent to the zero address.', {
      hint: "Give the recipient's address.",
    });
  }
  return bytes;
}

export function encodeTransferPayload(
  destChainId: string,
  { decimals, amount, recipient, call }: TransferPayload,
): string {
  const head = concat([
    solidityPacked(['uint8', 'uint8', 'uint256'], [call ? WITH_DATA : PLAIN, decimals, amount]),
    withLength(getBytes(encodeRecipient(destChainId, recipient))),
  ]);
  return call ? concat([head, withLength(toUtf8Bytes(call.sender)), call.data]) : head;
}

/** Any dapp can send any bytes, so what is not a transfer to that chain gives undefined. */
export function decodeTransferPayload(
  destChainId: string,
  payload: string | Uint8Array,
): TransferPayload | undefined {
  const kind = chainKindOf(destChainId);
  const bytes = getBytes(payload);
  const [layout, decimals = 0] = bytes;
  const recipientEnd = RECIPIENT_OFFSET + (bytes[RECIPIENT_OFFSET - 1] ?? 0);
  const senderEnd = recipientEnd + 1 + (bytes[recipientEnd] ?? 0);
  const isWhole =
    layout === PLAIN
      ? bytes.length === recipientEnd
      : layout === WITH_DATA && bytes.length >= senderEnd;
  if (!isWhole) return undefined;

  try {
    const transfer = {
      decimals,
      amount: toBigInt(bytes.subarray(2, RECIPIENT_OFFSET - 1)),
      recipient: addressFromBytes(kind, bytes.subarray(RECIPIENT_OFFSET, recipientEnd)),
    };
    if (layout === PLAIN) return transfer;
    const sender = toUtf8String(bytes.subarray(recipientEnd + 1, senderEnd));
    return { ...transfer, call: { sender, data: hexlify(bytes.subarray(senderEnd)) } };
  } catch {
    return undefined;
  }
}

function withLength(bytes: Uint8Array): string {
  return solidityPacked(['uint8', 'bytes'], [bytes.length, bytes]);
}
