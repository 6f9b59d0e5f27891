// Exposes the EVM codecs to evm.test.ts. `transcode` decodes by a type given at run time and encodes
// again, so one module covers every shape of nesting.
import { keccak256 } from '@massalabs/massa-as-sdk';
import { concatBytes, sliceBytes, tryUtf8, utf8 } from '../../assembly/evm/bytes';
import { AbiDecoder } from '../../assembly/evm/decoder';
import { AbiEncoder, selector } from '../../assembly/evm/encoder';
import { fromHex, toHex, tryParseEvmAddress } from '../../assembly/evm/hex';
import { PackedDecoder, PackedEncoder } from '../../assembly/evm/packed';
import * as U256 from '../../assembly/math/u256';

enum Kind {
  Uint,
  Uint64,
  Uint8,
  Int64,
  Bool,
  Address,
  FixedBytes,
  Bytes,
  String,
  StaticTuple,
  DynamicTuple,
  Array,
}

class Type {
  members: Type[] = [];
  kind: Kind;
  /** Bytes of a `bytesN`, or words of an array's element. */
  size: i32;

  constructor(description: PackedDecoder) {
    this.kind = description.uint8();
    this.size = description.uint16();
    for (let left = description.uint8(); left > 0; left--) this.members.push(new Type(description));
  }
}

/** Every leaf as text, so that the decoder is checked apart from the encoder. */
const leaves: string[] = [];

function note<T>(value: T, text: string): T {
  leaves.push(text);
  return value;
}

function noteBytes(value: StaticArray<u8>): StaticArray<u8> {
  return note(value, toHex(value));
}

function noteNumber<T extends number>(value: T): T {
  return note(value, value.toString());
}

function copyMembers(type: Type, from: AbiDecoder): AbiEncoder {
  const members = new AbiEncoder();
  for (let i = 0; i < type.members.length; i++) copy(type.members[i], from, members);
  return members;
}

function copy(type: Type, from: AbiDecoder, to: AbiEncoder): AbiEncoder {
  const kind = type.kind;
  if (kind == Kind.Uint) {
    const value = from.uint();
    return to.uint(note(value, U256.toDecimal(value)));
  }
  if (kind == Kind.String) {
    const value = from.string();
    return to.string(note(value, toHex(utf8(value))));
  }
  if (kind == Kind.Uint64) return to.uint64(noteNumber(from.uint64()));
  if (kind == Kind.Uint8) return to.uint64(noteNumber(from.uint8()));
  if (kind == Kind.Int64) return to.int64(noteNumber(from.int64()));
  if (kind == Kind.Bool) return to.bool(noteNumber(from.bool()));
  if (kind == Kind.Address) return to.address(noteBytes(from.address()));
  if (kind == Kind.FixedBytes) return to.fixedBytes(noteBytes(from.fixedBytes(type.size)));
  if (kind == Kind.Bytes) return to.bytes(noteBytes(from.bytes()));
  if (kind == Kind.StaticTuple) return to.tuple(copyMembers(type, from));
  if (kind == Kind.DynamicTuple) return to.tuple(copyMembers(type, from.tuple()));

  const source = from.array(type.size);
  const elements = new AbiEncoder();
  for (let i = 0; i < source.length; i++) copy(type.members[0], source, elements);
  return to.array(elements);
}

/** A flag for the aborting decoder, a type, then the data. Gives `error;leaves;encoding`. */
export function transcode(input: StaticArray<u8>): StaticArray<u8> {
  const request = PackedDecoder.of(input);
  const aborts = request.bool();
  const type = new Type(request);
  const data = request.rest();
  const decoder = aborts ? AbiDecoder.of(data) : AbiDecoder.attempt(data);
  const encoded = copyMembers(type, decoder).finish();
  return utf8(decoder.error + ';' + leaves.join(',') + ';' + toHex(encoded));
}

/** Decodes and encodes one `bytes`, as a gateway does with its largest packet. */
export function hashPacket(input: StaticArray<u8>): StaticArray<u8> {
  const inner = new AbiEncoder().bytes(AbiDecoder.of(input).bytes());
  return keccak256(new AbiEncoder().array(new AbiEncoder().tuple(inner)).finish());
}

export function callData(signature: StaticArray<u8>): StaticArray<u8> {
  return new AbiEncoder().uint64(21).finishWithSelector(selector(tryUtf8(signature)!));
}

export function changeAfterAdding(): void {
  const inner = new AbiEncoder().bool(true);
  const outer = new AbiEncoder().tuple(inner);
  inner.bool(false);
  outer.finish();
}

/** Reads one value of each packed type and writes them in the opposite order, after an ok flag. */
export function reversePacked(input: StaticArray<u8>): StaticArray<u8> {
  const from = PackedDecoder.attempt(input);
  const a = from.uint8();
  const b = from.uint16();
  const c = from.uint32();
  const d = from.uint64();
  const e = from.uint128();
  const f = from.uint256();
  const g = from.bool();
  const to = new PackedEncoder().bool(from.ok).bytes(from.rest()).bool(g).uint256(f).uint128(e);
  return to.uint64(d).uint32(c).uint16(b).uint8(a).string('é').finish();
}

export function readHex(text: StaticArray<u8>): StaticArray<u8> {
  return fromHex(tryUtf8(text)!);
}

export function readAddress(text: StaticArray<u8>): StaticArray<u8> {
  const address = tryParseEvmAddress(tryUtf8(text)!);
  return address ? address : new StaticArray<u8>(0);
}

/** Nothing if the bytes are not UTF-8, otherwise a 1 and the text encoded again. */
export function readText(bytes: StaticArray<u8>): StaticArray<u8> {
  const text = tryUtf8(bytes);
  return text !== null ? concatBytes([1], utf8(text)) : sliceBytes(bytes, 0, 0);
}
