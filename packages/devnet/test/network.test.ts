import { once } from 'node:events';
import { createServer } from 'node:net';

import { connectChain } from '@trestle/chains';
import { defineConfig, multiplication, presets } from '@trestle/deploy';
import config from '@trestle/deploy/trestle.config';
import { expect, onTestFinished, test, vi } from 'vitest';

import { loadNetwork, startChains, startNetwork } from '../src/index.ts';

const evmChain = (id, port = 8545) => ({ id, rpc: `http://127.0.0.1:${port}`, gateway: 'none' });
const bare = (chains) => defineConfig({ network: 'bare', chains });

test('advancing moves the clock of every chain', async () => {
  const net = await loadNetwork(config);
  const startSec = net.nowSec();
  await net.advance({ days: 2 });

  for (const { node } of Object.values(net.chains)) {
    const lateSec = (await node.head()).latest.timeSec - (startSec + 2 * 86_400);
    expect(lateSec).toBeGreaterThanOrEqual(0);
    expect(lateSec).toBeLessThan(120);
  }
});

test('the clock goes the whole way though the relayer fails', async () => {
  const net = await loadNetwork(config);
  const startSec = net.nowSec();
  vi.spyOn(net.relayer, 'tick').mockRejectedValueOnce(new Error('out of order'));

  await expect(net.runFor({ seconds: 90 })).rejects.toThrow('out of order');
  expect(net.nowSec()).toBe(startSec + 90);
});

test('a snapshot restores chains and relayer together, any number of times', async () => {
  const net = await loadNetwork(config);
  const { address } = net.chains.alpha.accounts[1];
  await net.massa.token.transferCrossChain(5n, net.chains.alpha.id, address);
  const restore = await net.snapshot();

  for (let round = 0; round < 2; round++) {
    await net.settle();
    expect(await net.alpha.token.balanceOf(address)).toBe(5n);
    await restore();
    expect(await net.alpha.token.balanceOf(address)).toBe(0n);
  }
});

test('snapshots can be restored in any order, down to the block hash', async () => {
  const net = await loadNetwork(config);
  const { address } = net.chains.alpha.accounts[1];
  const observe = async () => ({
    balance: await net.alpha.token.balanceOf(address),
    block: (await net.chains.alpha.node.provider.getBlock('latest')).hash,
  });
  const saved = [];
  for (const amount of [1n, 2n, 4n]) {
    await net.massa.token.transferCrossChain(amount, net.chains.alpha.id, address);
    await net.advance({ hours: 1 });
    saved.push({ restore: await net.snapshot(), seen: await observe() });
  }
  expect(saved.map(({ seen }) => seen.balance)).toEqual([1n, 3n, 7n]);

  await loadNetwork(config);
  for (const index of [2, 0, 1, 0, 2]) {
    await saved[index].restore();
    await net.settle();
    expect(await observe()).toEqual(saved[index].seen);
  }
});

test('loading a network again undoes what the last test did, deploys included', async () => {
  const net = await loadNetwork(config);
  const apps = { ...config.input.apps, doubler: multiplication({ chains: ['alpha'] }) };
  const grown = await net.deploy(defineConfig({ ...config.input, apps }));
  expect(await grown.alpha.doubler.getResult(4n)).toBe(8n);
  const { address } = net.record.chains.alpha.contracts.doubler;

  const again = await loadNetwork(config);
  expect(again.record.chains.alpha.contracts.doubler).toBeUndefined();
  expect(await again.chains.alpha.node.codeAt(address)).toBe('0x');
});

test('settling mines the confirmations that a chain asks for', async () => {
  const { chains, apps } = config.input;
  const slow = { ...chains, alpha: { ...chains.alpha, finality: { confirmations: 5 } } };
  await using net = await startNetwork(
    defineConfig({ ...config.input, chains: slow, apps: { token: apps.token } }),
  );
  const { address } = net.chains.beta.accounts[1];
  await net.alpha.token.transferCrossChain(5n, net.chains.beta.id, address);

  while (await net.relayer.tick());
  expect(await net.beta.token.balanceOf(address)).toBe(0n);
  await net.settle();
  expect(await net.beta.token.balanceOf(address)).toBe(5n);
});

test('the chains can be served over HTTP', async () => {
  const net = await loadNetwork(config);
  await using served = await net.serve();
  for (const { name, id } of Object.values(net.chains)) {
    expect(await connectChain({ name, id, rpc: [served.urls[name]] }).fetchId()).toBe(id);
  }
});

test('a taken port is named with its chain', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const { port } = other.address();

  await using net = await startNetwork(bare({ alpha: evmChain(31337, port) }));
  await expect(net.serve({ ports: 'config' })).rejects.toThrow(
    `alpha cannot listen on port ${port}`,
  );
});

test('what the local network cannot be is refused', async () => {
  const sepolia = { ...presets.sepolia, rpc: { env: 'UNSET_RPC' }, gateway: 'none' };
  await expect(startChains(bare({ sepolia }))).rejects.toThrow(
    'sepolia (11155111) is not a local chain',
  );
  await expect(startNetwork(bare({ record: evmChain(31337) }))).rejects.toThrow(
    'cannot be named record',
  );

  await using net = await startNetwork(bare({ alpha: evmChain(31337) }));
  await expect(net.deploy(bare({ gamma: evmChain(31339) }))).rejects.toThrow('no chain gamma');
  await expect(async () => net.as(10)).rejects.toThrow('alpha has no account 10');
  await expect(net.advance({ day: 1 })).rejects.toThrow('is not a duration');
});
