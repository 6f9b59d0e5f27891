export { Address } from '@massalabs/massa-as-sdk';
export { u128, u256 } from 'as-bignum/assembly';
export { Bytes, RawBytes, RawString } from './codec/bytes';
export { Option } from './codec/option';
export { Reader, decode } from './codec/reader';
export { Writer, encode } from './codec/writer';
export { IndexedMap, IndexedMap2 } from './storage/indexed-map';
export { Item } from './storage/item';
export { Map, Map2, Map3, RawMap, RawMap2 } from './storage/map';
export { Entry, Order, Range } from './storage/range';
export { Handler, handler, remote } from './runtime/calls';
export { Coins } from './runtime/coins';
export { caller, selfAddress } from './runtime/context';
export { emit } from './runtime/events';
export { storedVersion } from './runtime/lifecycle';

// Generated code can only use files that the contract has already loaded.
import './runtime/codegen-support';
