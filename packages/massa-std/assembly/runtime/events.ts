import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes } from '../codec/bytes';
import { encode } from '../codec/writer';

const MAX_EVENT_BYTES = 1024;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING: u16 = 0x3d;

/** Emits an `@event` as its name, a colon, and its fields as base64 of `Args`. */
export function emit<T>(event: T): void {
  if (isDefined(event.__eventName)) emitEncoded(event.__eventName(), encode<T>(event));
  else ERROR('Only a class marked with @event can be emitted.');
}

function emitEncoded(name: string, data: Bytes): void {
  const text = name + ':' + base64(data);
  if (text.length > MAX_EVENT_BYTES) {
    throw new Error('The event ' + name + ' is over 1024 bytes. Emit a hash of large data.');
  }
  env.generateEvent(text);
}

function base64(data: Bytes): string {
  const text = changetype<string>(__new(((data.length + 2) / 3) << 3, idof<string>()));
  let target = changetype<usize>(text);
  let left = data.length;
  for (let source = changetype<usize>(data); left > 0; source += 3, left -= 3, target += 8) {
    let group = (<u32>load<u8>(source)) << 16;
    if (left > 1) group |= (<u32>load<u8>(source, 1)) << 8;
    if (left > 2) group |= load<u8>(source, 2);
    store<u16>(target, digit(group >> 18));
    store<u16>(target, digit(group >> 12), 2);
    store<u16>(target, digit(group >> 6), 4);
    store<u16>(target, digit(group), 6);
  }
  if (left < 0) store<u16>(target - 2, PADDING);
  if (left < -1) store<u16>(target - 4, PADDING);
  return text;
}

function digit(bits: u32): u16 {
  return load<u16>(changetype<usize>(ALPHABET) + ((bits & 63) << 1));
}
