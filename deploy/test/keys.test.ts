import { createCipheriv, pbkdf2Sync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { Account } from '@massalabs/massa-web3';
import { encryptKeystoreJsonSync, Wallet } from 'ethers';
import { afterEach, expect, test, vi } from 'vitest';
import { stringify } from 'yaml';

import { keyring } from '../src/keys.ts';
import { savedForms, scratchFolder } from './files.ts';

const wallet = new Wallet(`0x${'7a'.repeat(32)}`);
const load = (key, folder?) => keyring(folder)({ name: 'base', kind: 'evm', local: false, key });

function loadFile(kind: string, content, password = 'pässword') {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'key'), content);
  vi.stubEnv('PASSWORD', password);
  return load({ [kind]: 'key', passwordEnv: 'PASSWORD' }, folder);
}

afterEach(() => vi.unstubAllEnvs());

test('a key comes from the environment, with or without 0x', async () => {
  vi.stubEnv('TRESTLE_EVM_KEY', '');
  await expect(load(undefined)).rejects.toThrow('TRESTLE_EVM_KEY is not set.');
  vi.stubEnv('TRESTLE_EVM_KEY', `${wallet.privateKey.slice(2)}\r\n`);
  expect(await load(undefined)).toBe(wallet.privateKey);
});

test('an Ethereum keystore opens however it was saved, and only with its password', async () => {
  const json = encryptKeystoreJsonSync(wallet, 'pässword', { scrypt: { N: 2 } });
  for (const form of savedForms(json))
    expect(await loadFile('keystore', form)).toBe(wallet.privateKey);
  await expect(loadFile('keystore', json, 'wrong')).rejects.toThrow(
    'The password in PASSWORD does not open',
  );
});

test("a Massa wallet file opens, also with the client's longer secret", async () => {
  const account = await Account.generate();
  const file = await account.toKeyStore('pässword');
  const yamlOf = (fields) =>
    stringify(fields, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value));
  const [Salt, Nonce] = [[...file.Salt], [...file.Nonce]];
  expect(
    await loadFile(
      'wallet',
      savedForms(yamlOf({ ...file, Salt, Nonce, CipheredData: [...file.CipheredData] }))[2],
    ),
  ).toBe(String(account.privateKey));

  const cipher = createCipheriv(
    'aes-256-gcm',
    pbkdf2Sync('pässword', Buffer.from(Salt), 600_000, 32, 'sha256'),
    Buffer.from(Nonce),
  );
  const both = Buffer.concat([account.privateKey.toBytes(), account.publicKey.toBytes().slice(1)]);
  const CipheredData = [...cipher.update(both), ...cipher.final(), ...cipher.getAuthTag()];
  expect(await loadFile('wallet', yamlOf({ ...file, Salt, Nonce, CipheredData }))).toBe(
    String(account.privateKey),
  );
});

test.each(['keystore', 'wallet'])(
  'a bare key given as a %s is refused and not repeated',
  async (kind) => {
    const error = await loadFile(kind, `"${wallet.privateKey}`).catch((thrown) => thrown);
    expect(error.message).toMatch(/is not an? (Ethereum keystore|Massa wallet file)/);
    expect(`${error.stack} ${error.cause}`).not.toContain('7a7a');
  },
);
