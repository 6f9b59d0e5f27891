import { AbiDecoder } from '../evm/decoder';
import { AbiEncoder } from '../evm/encoder';

/** The `requestPacket` of `iSend`: `abi.encode(handler, payload)`. */
export function encodeRequestPacket(handler: string, payload: StaticArray<u8>): StaticArray<u8> {
  return new AbiEncoder().string(handler).bytes(payload).finish();
}

/** What a handler returned, from the `execData` of a successful ack. A read's answer is not wrapped. */
export function decodeHandlerResult(execData: StaticArray<u8>): StaticArray<u8> {
  return AbiDecoder.of(execData).bytes();
}
