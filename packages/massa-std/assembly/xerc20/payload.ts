// What one XERC20 says to another, on either kind of chain:
// `kind (1) | decimals (1) | amount (32) | length (1) | recipient`, and for a transfer with data
// also `length (1) | sender as text | data`. A new layout takes a new kind.
import { validateAddress } from '@massalabs/massa-as-sdk';
import { isMassa } from '../dapp/addresses';
import { tryUtf8, utf8 } from '../evm/bytes';
import { fromHex } from '../evm/hex';
import { PackedDecoder, PackedEncoder } from '../evm/packed';
import { Address, Bytes, u256 } from '../index';

const PLAIN: u8 = 1;
const WITH_DATA: u8 = 2;
const INVALID = 'XERC20: the payload is not a transfer to a Massa address in a known layout';

/** The longest payload without its data: two Massa addresses of 53 characters. */
export const MAX_HEAD_BYTES = 142;

/** What the recipient of a transfer with data is told. */
export class Attachment {
  constructor(
    public sender: string,
    public data: Bytes,
  ) {}
}

export class Arrival {
  constructor(
    public decimals: u8,
    public amount: u256,
    public recipient: Address,
    public attachment: Attachment | null,
  ) {}
}

/** The recipient must already be checked for its chain. */
export function encodeTransfer(
  destChainId: string,
  decimals: u8,
  amount: u256,
  recipient: string,
  attachment: Attachment | null,
): Bytes {
  const account = isMassa(destChainId) ? utf8(recipient) : fromHex(recipient);
  const payload = new PackedEncoder()
    .uint8(attachment ? WITH_DATA : PLAIN)
    .uint8(decimals)
    .uint256(amount)
    .uint8(<u8>account.length)
    .bytes(account);
  if (!attachment) return payload.finish();
  return payload
    .uint8(<u8>attachment.sender.length)
    .string(attachment.sender)
    .bytes(attachment.data)
    .finish();
}

export function decodeTransfer(payload: Bytes): Arrival {
  const decoder = PackedDecoder.attempt(payload);
  const kind = decoder.uint8();
  const decimals = decoder.uint8();
  const amount = decoder.uint256();
  const recipient = readText(decoder);
  const arrival = new Arrival(decimals, amount, new Address(recipient), null);
  if (kind == WITH_DATA) {
    const sender = readText(decoder);
    arrival.attachment = new Attachment(sender, decoder.rest());
  }
  assert(decoder.ok && decoder.remaining == 0 && (kind == PLAIN || kind == WITH_DATA), INVALID);
  assert(validateAddress(recipient), INVALID);
  return arrival;
}

function readText(decoder: PackedDecoder): string {
  const text = tryUtf8(decoder.bytes(decoder.uint8()));
  assert(text !== null, INVALID);
  return text!;
}
