import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { Account, JsonRpcProvider, OperationStatus } from '@massalabs/massa-web3';
import { MAS, MassaChain } from '@trestle/massa-vm';
import { expect, test } from 'vitest';

import { startTrestle, temporaryFolder } from './support/trestle.ts';

const startNode = (...flags) => startTrestle(['node', '--json', '--port', '0', ...flags]);

test('trestle node serves massa-web3, logs what ran, and keeps its state in a file', async () => {
  const path = join(temporaryFolder(), 'chain.json');
  const saved = new MassaChain({ chainId: 5 });
  saved.setBalance(saved.accounts[1].address, MAS);
  writeFileSync(path, `\uFEFF${saved.save()}`, 'utf16le');

  const { child, ready, ended } = startNode('--state', path, '--finality-ms', '100');
  const { url, chainId, accounts } = await ready();
  const provider = JsonRpcProvider.fromRPCUrl(
    url,
    await Account.fromPrivateKey(accounts[0].secretKey),
  );
  const operation = await provider.transfer(accounts[1].address, MAS);
  expect([chainId, await operation.waitFinalExecution()]).toEqual([5, OperationStatus.Success]);

  child.kill('SIGTERM');
  expect(await ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`operation ${operation.id} from ${accounts[0].address} ran`),
  });
  expect(new MassaChain({}, readFileSync(path, 'utf8')).balanceOf(accounts[1].address)).toBe(
    2n * MAS,
  );
});

test('a file that is not a saved chain is refused and left alone', async () => {
  const path = join(temporaryFolder(), 'notes.json');
  writeFileSync(path, '{}');
  expect(await startNode('--state', path).ended).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not a saved Massa chain'),
  });
  expect(readFileSync(path, 'utf8')).toBe('{}');
});
