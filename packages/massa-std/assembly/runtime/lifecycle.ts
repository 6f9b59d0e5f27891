import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { Bytes } from '../codec/bytes';
import { Reader } from '../codec/reader';
import { Writer } from '../codec/writer';
import { Coins } from './coins';
import { caller, selfAddress } from './context';
import { decimal } from './frame';
import { saveRetainedTotal } from './meter';

/** Holds the storage format, then the contract's name and version. */
const INFO_KEY: Bytes = [0xff, 0x69];

/** The layout of the reserved entries and of the containers' keys and values. */
const STORAGE_FORMAT: u8 = 1;

function readInfo(): Reader {
  assert(env.has(INFO_KEY), 'The contract was never initialised');
  const reader = new Reader(env.get(INFO_KEY), 'contract information');
  assert(reader.read<u8>() == STORAGE_FORMAT, 'The storage format is newer than this code');
  return reader;
}

/** The version that storage belongs to. In a `@migrate` method, that is still the old one. */
export function storedVersion(): u32 {
  const reader = readInfo();
  reader.read<string>();
  return reader.read<u32>();
}

/** The stored name and version, encoded. */
export function contractInfo(): Bytes {
  return readInfo().readBare<Bytes>();
}

export function saveInfo(name: string, version: u32): void {
  const info = new Writer().write<u8>(STORAGE_FORMAT).write<string>(name).write<u32>(version);
  env.set(INFO_KEY, info.finish());
}

export function beginInit(name: string, version: u32): void {
  assert(!env.has(INFO_KEY), 'The contract is already initialised');
  // Write access alone is also granted to the contract's own calls and messages.
  assert(
    env.callerHasWriteAccess() && caller() != selfAddress(),
    'Only the deployer can initialise the contract',
  );
  saveInfo(name, version);
  saveRetainedTotal(0);
}

export function beginMigration(name: string, version: u32): void {
  const reader = readInfo();
  const storedName = reader.read<string>();
  if (storedName != name) throw new Error('Cannot migrate "' + storedName + '" to "' + name + '"');
  const stored = reader.read<u32>();
  if (stored >= version) {
    throw new Error(
      'Cannot migrate version ' + decimal(stored) + ' to version ' + decimal(version),
    );
  }
}

/** One step, so that code which is invalid or refuses the storage is never left in place. */
export function upgradeAndMigrate(bytecode: Bytes, migrateArguments: Bytes): void {
  env.setBytecode(bytecode);
  env.call(selfAddress().toString(), 'migrate', migrateArguments, Coins.available());
}
