import { EvmChain, type Rpc, RpcError } from '@trestle/chains';
import { connectGateway } from '@trestle/chains/gateway/connect';
import { AbiCoder, concat, hexlify, id } from 'ethers';
import { describe, expect, test } from 'vitest';

import { Courier, validatorKeys, valsetFor } from './driver.ts';
import { type EvmFixture, loadEvmFixture } from './evm-fixture.ts';

interface LogFilter {
  fromBlock?: string;
  toBlock?: string;
}

/** Reads the fixture's gateway through a node that treats log requests in its own way. */
function readerOver(on: EvmFixture, getLogs: (filter: LogFilter) => LogFilter, confirmations = 0) {
  const rpc: Rpc = {
    request: async (method, params) =>
      on.evm.request(
        method,
        method === 'eth_getLogs' ? [getLogs((params as LogFilter[])[0])] : params,
      ),
  };
  const chain = new EvmChain({ name: 'node', id: on.chain.id, rpc, finality: { confirmations } });
  const { kind, address, startHeight } = on.port;
  return new Courier({ ...on, port: connectGateway(chain, { kind, address, startHeight }) }, []);
}

describe('scanning', () => {
  test('copes with a node that serves 30 blocks at a time', async () => {
    const { on, driver } = await loadEvmFixture('router');
    const first = await driver.send();
    await on.evm.request('hardhat_mine', ['0x64']);
    const second = await driver.send();
    const reader = readerOver(on, (filter) => {
      if (Number(filter.toBlock) - Number(filter.fromBlock) >= 30) {
        throw new RpcError({ code: -32005, message: 'The range is too wide.' });
      }
      return filter;
    });

    expect(await reader.records('request')).toEqual([first, second]);
    expect(await reader.on.port.state()).toEqual(await on.port.state());
  });

  test('misses nothing when a node answers a range without its newest blocks', async () => {
    const { on, driver } = await loadEvmFixture('trestle');
    const sent = await driver.send();
    const lagging = `0x${(sent.height - 1).toString(16)}`;
    const reader = readerOver(on, (filter) =>
      filter.toBlock ? { ...filter, toBlock: lagging } : filter,
    );

    expect(await reader.records('request')).toEqual([sent]);
  });

  test('shows a request only once it is final, unless asked', async () => {
    const { on, driver } = await loadEvmFixture('trestle');
    const sent = await driver.send();
    const reader = readerOver(on, (filter) => filter, 3);

    expect(await reader.records('request')).toEqual([]);
    expect((await reader.on.port.scan({ unfinalized: true })).records).toEqual([sent]);
    await on.evm.mine(2);
    expect(await reader.records('request')).toEqual([sent]);
  });

  test.for(['trestle', 'router'] as const)(
    'on %s is not stopped by text that is not UTF-8',
    async (kind) => {
      const { on, driver } = await loadEvmFixture(kind);
      const selector = id('iSend(uint256,uint256,string,string,bytes,bytes)').slice(0, 10);
      const types = ['uint256', 'uint256', 'bytes', 'bytes', 'bytes', 'bytes'];
      const args = AbiCoder.defaultAbiCoder().encode(types, [
        1,
        0,
        '0xff',
        '0xc328',
        new Uint8Array(50),
        '0x',
      ]);
      await on.owner.sendTransaction({ to: on.port.address, data: concat([selector, args]) });
      await driver.send();

      expect(await driver.records('request')).toMatchObject([
        { destChainId: '\ufffd(' },
        { destChainId: '43113' },
      ]);
    },
  );

  test('refuses a cursor that it did not give out', async () => {
    const { on } = await loadEvmFixture('trestle');
    await expect(on.port.scan({ cursor: 'evm2:5' })).rejects.toThrow('not a position');
  });
});

describe("TrestleGateway's port", () => {
  test('hashes no message that is meant for another chain', async () => {
    const { on, driver } = await loadEvmFixture('trestle');
    const items = [await driver.delivery({ destChainId: '10' })];

    expect(() => on.port.hash({ type: 'deliveries', items })).toThrow('cannot be signed');
  });

  test('fits a batch at every limit, whose modules and handlers burn all their gas, in one transaction', async () => {
    const { on, driver } = await loadEvmFixture('trestle');
    const { maxBatchItems, maxBatchGas, maxBatchBytes } = on.port.limits;
    await on.probe.setMode('burn-gas');
    const dearest = await driver.delivery({
      module: on.probe.address,
      gasLimit: maxBatchGas / BigInt(maxBatchItems),
      payload: hexlify(new Uint8Array(Math.floor(maxBatchBytes / maxBatchItems)).fill(1)),
      routeAmount: 1n,
    });
    const items = Array.from({ length: maxBatchItems }, (_, i) => ({
      ...dearest,
      requestId: BigInt(i) << 8n,
      routeRecipient: id(`recipient ${i}`).slice(0, 42),
    }));

    expect(await driver.prepare({ type: 'deliveries', items })).toMatchObject({
      ready: true,
      forecasts: items.map(() => ({ result: 'fails' })),
    });
  });

  test('rotates to the largest set, which can then deliver', async () => {
    const { driver } = await loadEvmFixture('trestle');
    const successors = validatorKeys(64, 'successor');
    await driver.settle({ type: 'rotation', next: valsetFor(successors, [], 2n) });

    expect(await driver.deliver(await driver.delivery(), successors)).toMatchObject({
      success: true,
    });
  });
});
