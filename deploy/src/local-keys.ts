import { Account, PrivateKey } from '@massalabs/massa-web3';
import { blake3 } from '@noble/hashes/blake3.js';
import type { ChainKind } from '@trestle/protocol';
import { computeAddress, HDNodeWallet, toUtf8Bytes } from 'ethers';

/** Anyone can spend from a well-known key, so it is for local chains only. */
export interface LocalKey {
  address: string;
  secretKey: string;
}

/** The phrase behind Hardhat's and anvil's accounts, so wallets set up for those work here. */
const WELL_KNOWN_PHRASE = 'test test test test test test test test test test test junk';
/** Hardhat funds this many. */
const WELL_KNOWN_COUNT = 20;
const FIRST_VALIDATOR_INDEX = 10;

let root: HDNodeWallet | undefined;
const evmKeys = new Map<number, LocalKey>();

export function localEvmKey(index: number): LocalKey {
  root ??= HDNodeWallet.fromPhrase(WELL_KNOWN_PHRASE, '', "m/44'/60'/0'/0");
  let key = evmKeys.get(index);
  if (!key) {
    const { privateKey, publicKey } = root.deriveChild(index);
    key = { address: computeAddress(publicKey).toLowerCase(), secretKey: privateKey };
    evmKeys.set(index, key);
  }
  return key;
}

/** The local Massa chain's `accounts[index]`. */
export async function localMassaKey(index: number): Promise<LocalKey> {
  const seed = blake3(toUtf8Bytes(`trestle test account ${index}`));
  const account = await Account.fromPrivateKey(PrivateKey.fromBytes(Uint8Array.of(0, ...seed)));
  return { address: account.address.toString(), secretKey: account.privateKey.toString() };
}

export function localValidatorKey(index: number): LocalKey {
  return localEvmKey(FIRST_VALIDATOR_INDEX + index);
}

/** What a local network proves random numbers with. */
export function localRandomnessKey(): LocalKey {
  return localEvmKey(WELL_KNOWN_COUNT - 1);
}

/** For a local config's `validators`. The local network holds their keys. */
export function localValidators(count: number): string[] {
  return Array.from({ length: count }, (_, index) => localValidatorKey(index).address);
}

/** Whether the key to this address is public knowledge. */
export async function isWellKnown(kind: ChainKind, address: string): Promise<boolean> {
  for (let index = 0; index < WELL_KNOWN_COUNT; index++) {
    const key = kind === 'evm' ? localEvmKey(index) : await localMassaKey(index);
    if (key.address === address) return true;
  }
  return false;
}
