import { computeAddress, HDNodeWallet } from 'ethers';

export interface LocalKey {
  address: string;
  secretKey: string;
}

/** The phrase behind Hardhat's and anvil's accounts, so wallets set up for those work here. */
const WELL_KNOWN_PHRASE = 'test test test test test test test test test test test junk';

let root: HDNodeWallet | undefined;
const derived = new Map<number, LocalKey>();

/** A well-known key. Anyone can spend from it, so it is for local chains only. */
export function localEvmKey(index: number): LocalKey {
  root ??= HDNodeWallet.fromPhrase(WELL_KNOWN_PHRASE, '', "m/44'/60'/0'/0");
  let key = derived.get(index);
  if (!key) {
    const { privateKey, publicKey } = root.deriveChild(index);
    key = { address: computeAddress(publicKey).toLowerCase(), secretKey: privateKey };
    derived.set(index, key);
  }
  return key;
}
