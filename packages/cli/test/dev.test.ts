import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { Account, JsonRpcProvider } from '@massalabs/massa-web3';
import { connectChain } from '@trestle/chains';
import { CounterClient, init } from '@trestle/contracts-massa/counter';
import { bytecode } from '@trestle/contracts-massa/counter.bytecode';
import { connectContracts, parseRecord } from '@trestle/deploy';
import { localEvmKey, localMassaKey } from '@trestle/deploy/local-keys';
import config from '@trestle/deploy/trestle.config';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { expect, test } from 'vitest';

import { startTrestle, temporaryFolder } from './support/trestle.ts';

test('trestle dev deploys, records, and relays what clients send over HTTP', async () => {
  const folder = temporaryFolder();
  const dev = startTrestle(['dev', '--json', '--port', '0', '--deployments', folder]);
  const { chains: served, explorer } = await dev.ready();
  expect(served.map(({ name, id }) => `${name} ${id}`)).toEqual([
    'massa massa:77',
    'alpha 31337',
    'beta 31338',
  ]);

  const chains = Object.fromEntries(
    served.map(({ name, id, url }) => [name, connectChain({ name, id, rpc: [url] })]),
  );
  const record = parseRecord(JSON.parse(readFileSync(join(folder, 'local.json'), 'utf8')));
  const { alpha, massa } = await connectContracts(config, record, {
    chains,
    signers: { alpha: localEvmKey(0).secretKey },
  });
  const { address, secretKey } = await localMassaKey(4);
  await alpha.token.transferCrossChain(7n, 'massa:77', encodeRecipient('massa:77', address));
  await expect
    .poll(() => massa.token.balanceOf(address), { timeout: 60_000, interval: 200 })
    .toBe(7n);
  const { messages } = await (await fetch(`${explorer}/api/local/messages?text=${address}`)).json();
  expect(messages).toMatchObject([{ transfer: { amount: '7', recipient: address } }]);

  const provider = JsonRpcProvider.fromRPCUrl(
    served[0].url,
    await Account.fromPrivateKey(secretKey),
  );
  expect(await (await CounterClient.deploy(provider, bytecode, init(3n))).current()).toBe(3n);

  dev.child.kill('SIGTERM');
  expect(await dev.ended).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('warning'),
  });
});
