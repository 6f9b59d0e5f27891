import { subtle } from 'node:crypto';
import { resolve } from 'node:path';

import { PrivateKey } from '@massalabs/massa-web3';
import { InputError } from '@trestle/protocol';
import { decryptKeystoreJson, isKeystoreJson } from 'ethers';
import { z } from 'zod';

import type { ChainConfig, KeySource } from './chain-config.ts';
import { localEvmKey, localMassaKey } from './local-keys.ts';
import { readText } from './read-text.ts';

const DEFAULT_VARIABLES = { evm: 'TRESTLE_EVM_KEY', massa: 'TRESTLE_MASSA_KEY' };
const MAX_KEY_FILE_BYTES = 65_536;

const bytes = z.array(z.int().min(0).max(255)).transform((list) => Uint8Array.from(list));
const walletSchema = z.object({
  Version: z.literal([0, 1]),
  Salt: bytes,
  Nonce: bytes,
  CipheredData: bytes,
});
const WALLET_ITERATIONS = 600_000;
/** A version byte and the key. Some of the Massa client's files have the public key after them. */
const MASSA_SECRET_BYTES = 33;

/** Gives each chain's deployer key. A file is decrypted once, however many chains share it. */
export function keyring(baseDirectory = '.'): (chain: ChainConfig) => Promise<string> {
  const loaded = new Map<string, Promise<string>>();
  return async (chain) => {
    if (!chain.key && chain.local) {
      return (chain.kind === 'evm' ? localEvmKey(0) : await localMassaKey(0)).secretKey;
    }
    const source = chain.key ?? { env: DEFAULT_VARIABLES[chain.kind] };
    const id = JSON.stringify(source);
    const key = loaded.get(id) ?? load(source, chain, baseDirectory);
    loaded.set(id, key);
    return key;
  };
}

async function load(source: KeySource, chain: ChainConfig, baseDirectory: string): Promise<string> {
  const variable = 'env' in source ? source.env : source.passwordEnv;
  const secret = process.env[variable];
  if (secret === undefined || (secret === '' && 'env' in source)) {
    throw new InputError(`${variable} is not set.`, {
      hint: `Set it to the ${'env' in source ? 'secret key' : "key file's password"} for ${chain.name}, or change chains.${chain.name}.key in the config.`,
    });
  }
  // Wallets export an EVM key with or without 0x.
  if ('env' in source) return secret.trim().replace(/^(?:0x)?([\da-f]{64})$/i, '0x$1');

  const file = resolve(baseDirectory, 'keystore' in source ? source.keystore : source.wallet);
  const text = readText(file, MAX_KEY_FILE_BYTES);
  if (text === undefined) {
    throw new InputError(`There is no key file ${file}.`, {
      hint: 'Its path is relative to the config.',
    });
  }
  const open = 'keystore' in source ? keystoreOpener(file, text) : await walletOpener(file, text);
  try {
    return await open(secret);
  } catch {
    throw new InputError(`The password in ${variable} does not open ${file}.`, {
      hint: 'Correct the password. If it is right, the file is damaged.',
    });
  }
}

function keystoreOpener(file: string, text: string) {
  if (!isKeystoreJson(text)) {
    throw new InputError(`${file} is not an Ethereum keystore.`, {
      hint: 'Give a version 3 JSON file, as geth and `cast wallet import` write.',
    });
  }
  return async (password: string) => (await decryptKeystoreJson(text, password)).privateKey;
}

async function walletOpener(file: string, text: string) {
  const { parse } = await import('yaml');
  let wallet: z.output<typeof walletSchema>;
  try {
    wallet = walletSchema.parse(parse(text, { logLevel: 'error' }));
  } catch {
    // No cause: the parser quotes the file, which may be a bare key.
    throw new InputError(`${file} is not a Massa wallet file.`, {
      hint: 'Give a wallet_<name>.yaml of Massa Station or the Massa client.',
    });
  }
  // Not massa-web3's fromKeyStore, which takes the longer form of the secret for the key itself.
  return async (password: string) => {
    const { Salt: salt, Nonce: iv, CipheredData: sealed } = wallet;
    const secret = await subtle.importKey('raw', Buffer.from(password), 'PBKDF2', false, [
      'deriveKey',
    ]);
    const derivation = { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: WALLET_ITERATIONS };
    const key = await subtle.deriveKey(
      derivation,
      secret,
      { name: 'AES-GCM', length: 256 },
      false,
      ['decrypt'],
    );
    const opened = await subtle.decrypt({ name: 'AES-GCM', iv }, key, sealed);
    return PrivateKey.fromBytes(new Uint8Array(opened, 0, MASSA_SECRET_BYTES)).toString();
  };
}
