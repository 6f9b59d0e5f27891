import { keccak256 } from '@massalabs/massa-as-sdk';
import { Bytes } from '@trestle/massa-std/assembly';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';

export const CHAIN_MESSAGE = 'chain_message';
export const WEB_MESSAGE = 'web_message';
export const RANDOM_NUMBERS = 'generate_random_numbers';

const VERSION: u8 = 1;

/** A message between Reactor gateways, laid out as `Envelope.sol` says. */
export class Envelope {
  constructor(
    public salt: Bytes,
    public waitForFinality: bool,
    public handlerGas: u64,
    public randomnessKey: Bytes,
    public sourceAddress: string,
    public destinationAddress: string,
    public action: string,
    public payload: Bytes,
  ) {}

  static decode(encoded: Bytes): Envelope {
    const fields = AbiDecoder.of(encoded).tuple();
    assert(fields.uint8() == VERSION, 'Reactor: the message is of a later version');
    return new Envelope(
      fields.fixedBytes(32),
      fields.bool(),
      fields.uint64(),
      fields.fixedBytes(32),
      fields.string(),
      fields.string(),
      fields.string(),
      fields.bytes(),
    );
  }

  encode(): Bytes {
    const fields = new AbiEncoder()
      .uint64(VERSION)
      .fixedBytes(this.salt)
      .bool(this.waitForFinality)
      .uint64(this.handlerGas)
      .fixedBytes(this.randomnessKey)
      .string(this.sourceAddress)
      .string(this.destinationAddress)
      .string(this.action)
      .bytes(this.payload);
    return new AbiEncoder().tuple(fields).finish();
  }
}

/** Both ends work it out from the content, so no other message can ever have it. */
export function messageIdOf(srcChainId: string, encodedEnvelope: Bytes): Bytes {
  return keccak256(new AbiEncoder().string(srcChainId).bytes(encodedEnvelope).finish());
}
