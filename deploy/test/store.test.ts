import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from 'vitest';

import { folderStore } from '../src/folder-store.ts';
import { dappsOf } from '../src/record.ts';
import { savedForms, scratchFolder } from './files.ts';

const RECORD_V1 = readFileSync(join(import.meta.dirname, 'fixtures/record-v1.json'), 'utf8');
const signed = (key: string) => ({
  type: 'signed',
  key,
  chainId: '1',
  description: 'mint 5 €',
  signed: { id: '0x01', from: '0x02', raw: '0x03', nonce: 0 },
});
const line = (value) => `${JSON.stringify(value)}\n`;

function start() {
  const folder = scratchFolder();
  const store = folderStore(folder);
  store.lock('local').close();
  return {
    store,
    record: join(folder, 'local.json'),
    journal: join(folder, '.journal/local.jsonl'),
    folder,
  };
}

test('a record of version 1 opens however it was saved, and is written back unchanged', () => {
  const { store, record, folder } = start();
  for (const form of savedForms(RECORD_V1)) {
    writeFileSync(record, form);
    const writer = store.lock('local');
    writer.writeRecord(store.readRecord('local'));
    writer.close();
    expect(JSON.parse(readFileSync(record, 'utf8'))).toEqual(JSON.parse(RECORD_V1));
  }
  expect(dappsOf(store.readRecord('local'))).toMatchObject([
    { chain: 'beta', app: 'token', feePayer: 'token' },
  ]);
  expect(readdirSync(folder)).toEqual(['.journal', 'local.json']);
});

test.each([
  ['', 'is not JSON'],
  [`<<<<<<< HEAD\n${RECORD_V1}`, 'is not JSON'],
  [
    RECORD_V1.replace('"version": 1', '"version": 2'),
    'has version 2, and this Trestle reads up to 1',
  ],
  [RECORD_V1.replace('"deployer": "0x', '"deployer": "'), 'is damaged at chains.beta.deployer'],
  [
    RECORD_V1.replace('"network": "local"', '"network": "mainnet"'),
    'is the record of "mainnet", not of local',
  ],
])('a record that cannot be trusted is refused: %#', (text, message) => {
  const { store, record } = start();
  writeFileSync(record, text);
  expect(() => store.readRecord('local')).toThrow(message);
});

test('a journal torn at any byte of its last line keeps the rest, and takes new lines', () => {
  const { store, journal } = start();
  const [whole, last] = [line({ version: 1 }) + line(signed('a')), Buffer.from(line(signed('b')))];
  for (let kept = 0; kept < last.length - 1; kept++) {
    writeFileSync(
      journal,
      Buffer.concat([Buffer.from(whole), last.subarray(0, kept), Buffer.alloc(kept % 3)]),
    );
    expect(store.readJournal('local')).toEqual([signed('a')]);
  }
  const writer = store.lock('local');
  writer.append(signed('c'));
  writer.close();
  expect(store.readJournal('local')).toEqual([signed('a'), signed('c')]);
});

test('damage before the last line stops a deploy, and leaves the journal as it is', () => {
  const { store, journal } = start();
  const text = `${line({ version: 1 })}{"type":"sig\n${line(signed('b'))}`;
  writeFileSync(journal, text);
  expect(() => store.lock('local')).toThrow(/Line 2 of .* is damaged/);
  expect(readFileSync(journal, 'utf8')).toBe(text);
});

test('one deploy at a time holds a network', () => {
  const { store, folder } = start();
  const writer = store.lock('local');
  expect(() => folderStore(folder).lock('local')).toThrow('Another deploy of local is running');
  store.lock('other').close();
  writer.close();
  store.lock('local').close();
});
