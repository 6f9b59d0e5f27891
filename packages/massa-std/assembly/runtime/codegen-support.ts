// Everything that generated code uses. The transform finds the library by this file's name.
export { Address } from '@massalabs/massa-as-sdk';
export { Reader, decode, decodeBare } from '../codec/reader';
export { Writer, encode, encodeBare } from '../codec/writer';
export { Handler, Remote } from './calls';
export {
  closeArguments,
  enterCall,
  enterQuery,
  leaveCall,
  openArguments,
  requireGateway,
  requireSelf,
  settle,
} from './frame';
export { beginInit, beginMigration, contractInfo, saveInfo, upgradeAndMigrate } from './lifecycle';
export {
  afterCall,
  afterSpending,
  afterStorage,
  beforeCall,
  beforeWrite,
  refuseInQuery,
} from './meter';

/** Sets a field by its offset, so that a struct's fields may be private or read-only. */
export function initField<T>(object: usize, offset: usize, value: T): void {
  store<T>(object + offset, value);
  if (isManaged<T>()) __link(object, changetype<usize>(value), false);
}
