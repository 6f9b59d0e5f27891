import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

import { Account, JsonRpcProvider, OperationStatus } from '@massalabs/massa-web3';
import { MAS, MassaChain } from '@trestle/massa-vm';
import { afterAll, expect, onTestFinished, test } from 'vitest';

const trestle = join(import.meta.dirname, '../../../bin/trestle.js');
const folder = mkdtempSync(join(tmpdir(), 'trestle-node-'));
afterAll(() => rmSync(folder, { recursive: true }));

function startNode(...flags) {
  const child = spawn(process.execPath, [trestle, 'node', '--json', '--port', '0', ...flags]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  return {
    child,
    firstLine: once(createInterface(child.stdout), 'line'),
    ended: once(child, 'close').then(([code]) => ({ code, log })),
  };
}

test('trestle node serves massa-web3, logs what ran, and keeps its state in a file', async () => {
  const path = join(folder, 'chain.json');
  const saved = new MassaChain({ chainId: 5 });
  saved.setBalance(saved.accounts[1].address, MAS);
  writeFileSync(path, `\uFEFF${saved.save()}`, 'utf16le');

  const { child, firstLine, ended } = startNode('--state', path, '--finality-ms', '100');
  const { url, chainId, accounts } = JSON.parse((await firstLine)[0]);
  const provider = JsonRpcProvider.fromRPCUrl(
    url,
    await Account.fromPrivateKey(accounts[0].secretKey),
  );
  const operation = await provider.transfer(accounts[1].address, MAS);
  expect([chainId, await operation.waitFinalExecution()]).toEqual([5, OperationStatus.Success]);

  child.kill('SIGTERM');
  expect(await ended).toEqual({
    code: 0,
    log: expect.stringContaining(`operation ${operation.id} from ${accounts[0].address} ran`),
  });
  expect(new MassaChain({}, readFileSync(path, 'utf8')).balanceOf(accounts[1].address)).toBe(
    2n * MAS,
  );
});

test('a file that is not a saved chain is refused and left alone', async () => {
  const path = join(folder, 'notes.json');
  writeFileSync(path, '{}');
  expect(await startNode('--state', path).ended).toEqual({
    code: 2,
    log: expect.stringContaining('not a saved Massa chain'),
  });
  expect(readFileSync(path, 'utf8')).toBe('{}');
});
