// What the hub and RouterPay.sol say to each other, in the EVM's ABI.
import { Bytes, u256 } from '@trestle/massa-std/assembly';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';
import { fromHex, toHex } from '@trestle/massa-std/assembly/evm/hex';

/** Two words. */
export const PAYOUT_DATA_BYTES: u32 = 64;

export class WithdrawalRequest {
  constructor(
    public dstChainId: string,
    /** Who asked, in lower case. */
    public user: string,
    public recipient: string,
    public streamId: u64,
    public maxAmount: u256,
  ) {}
}

/** `(string dstChainId, bytes user, string recipient, uint64 streamId, uint256 maxAmount)`, or null. */
export function decodeRequest(payload: Bytes): WithdrawalRequest | null {
  const fields = AbiDecoder.attempt(payload);
  const request = new WithdrawalRequest(
    fields.string(),
    toHex(fields.bytes()),
    fields.string(),
    fields.uint64(),
    fields.uint(),
  );
  return fields.ok ? request : null;
}

/** `(uint256 amount, string refusal)`. One of the two is empty. */
export function encodeAnswer(amount: u256, refusal: string): Bytes {
  return new AbiEncoder().uint(amount).string(refusal).finish();
}

/** `(address recipient, uint64 streamId)`, which travels with the tokens. */
export function encodePayoutData(recipient: string, streamId: u64): Bytes {
  return new AbiEncoder().address(fromHex(recipient)).uint64(streamId).finish();
}
