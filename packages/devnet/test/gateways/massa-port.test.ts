import { send } from '@trestle/chains';
import { connectGateway } from '@trestle/chains/gateway/connect';
import { calls, storage } from '@trestle/contracts-massa/gateway';
import { MAS } from '@trestle/massa-vm';
import { getBytes } from 'ethers';
import { beforeEach, describe, expect, test } from 'vitest';

import { Driver, REMOTE_CHAIN, REMOTE_DAPP, validatorKeys, valsetFor } from './driver.ts';
import { startMassaFixture } from './massa-fixture.ts';

const keys = validatorKeys(1);
const on = await startMassaFixture(valsetFor(keys), { finality: 'manual' });
const { vm, port } = on;
const driver = new Driver(on, keys);
beforeEach(on.reset);

const sendRequest = () =>
  on.exec(
    port.address,
    calls.iSend(1n, 0n, '', REMOTE_CHAIN, new Uint8Array(50), getBytes('0x01')),
  );

/** Sends the port's nudge, and tells whether there was one. */
async function nudge(item: Parameters<typeof port.nudge>[0]) {
  const transaction = await port.nudge(item, on.courier.address);
  if (transaction) await send(on.chain, on.courier, transaction);
  return transaction !== undefined;
}

describe('scanning', () => {
  test('shows only what is final, and never a request that a fork undid', async () => {
    const { operationId } = await sendRequest();
    expect((await port.scan()).records).toEqual([]);
    expect((await port.scan({ unfinalized: true })).records).toMatchObject([
      { transactionId: operationId },
    ]);

    vm.replay({ drop: 'all' });
    vm.finalize();
    expect(await port.scan()).toEqual({ records: [], cursor: '0', caughtUp: true });
  });

  test('ignores the event that a failed send leaves behind', async () => {
    await expect(driver.send({ routeAmount: 1n })).rejects.toThrow('needs a recipient');
    vm.finalize();

    expect(vm.events().filter(({ data }) => data.includes('RequestSent'))).toHaveLength(1);
    expect((await port.scan()).records).toEqual([]);
  });

  test('gives a long log in pages, in order', async () => {
    for (let i = 0; i < 65; i++) await sendRequest();
    vm.finalize();

    expect(await port.scan()).toMatchObject({ records: { length: 64 }, caughtUp: false });
    const ids = (await driver.records('request')).map(({ requestId }) => Number(requestId));
    expect(ids).toEqual(Array.from({ length: 65 }, (_, index) => index + 1));
  });

  test('skips nothing when a node lacks an entry, and never moves a cursor back', async () => {
    for (let i = 0; i < 3; i++) await sendRequest();
    vm.finalize();
    vm.setStorage(port.address, storage.log_entries(1n).key, undefined);

    expect(await port.scan()).toMatchObject({
      records: [{ requestId: 1n }],
      cursor: '1',
      caughtUp: false,
    });
    expect(await port.scan({ cursor: '9' })).toEqual({ records: [], cursor: '9', caughtUp: true });
  });

  test.for(['', '-1', '1.5', '12:3'])('refuses the cursor "%s"', async (cursor) => {
    await expect(port.scan({ cursor })).rejects.toThrow('is not a cursor of the gateway on massa');
  });
});

describe('preparing', () => {
  test('a batch at every limit at once is delivered', async () => {
    const { maxBatchItems, maxBatchGas, maxBatchBytes } = port.limits;
    const item = await driver.delivery({
      payload: `0x${'ab'.repeat(maxBatchBytes / maxBatchItems)}`,
      gasLimit: maxBatchGas / BigInt(maxBatchItems),
    });
    const items = Array.from({ length: maxBatchItems }, (_, id) => ({
      ...item,
      requestId: BigInt(id),
    }));
    await driver.settle({ type: 'deliveries', items });

    expect((await driver.records('outcome')).filter(({ success }) => success)).toHaveLength(
      maxBatchItems,
    );
    expect(vm.balanceOf(port.address)).toBe(0n);
  });

  test('one item may have all the gas of a batch', async () => {
    const delivery = await driver.delivery({ gasLimit: port.limits.maxBatchGas });
    await on.probe.setMode('revert');
    expect(await driver.deliver(delivery)).toMatchObject({ success: false });
  });

  test('a module that is no contract fails its own request, and holds up no other', async () => {
    const modules = [REMOTE_DAPP, 'AS1', on.stranger, on.nowhere, ''];
    const item = await driver.delivery();
    const items = modules.map((module, id) => ({ ...item, module, requestId: BigInt(id) }));
    await driver.settle({ type: 'deliveries', items });

    const outcomes = await driver.records('outcome');
    expect(outcomes).toHaveLength(modules.length);
    expect(outcomes.filter(({ success }) => success)).toMatchObject([{ requestId: 4n }]);
  });

  test('a route amount is deferred while there is no vault', async () => {
    vm.setStorage(port.address, storage.route_vault().key, undefined);
    const items = [await driver.delivery({ routeAmount: 1n, routeRecipient: on.stranger })];

    expect(await driver.prepare({ type: 'deliveries', items })).toMatchObject({
      forecasts: [{ result: 'deferred', reason: 'the gateway has no vault' }],
    });
  });

  test('a courier with too little MAS is told before anything is sent', async () => {
    vm.setBalance(on.courier.address, MAS / 10n);
    expect(
      await driver.prepare({ type: 'deliveries', items: [await driver.delivery()] }),
    ).toMatchObject({
      ready: false,
      reason: expect.stringMatching(/balance/),
    });
  });

  test('an address that is no gateway is named', async () => {
    const other = connectGateway(on.chain, {
      kind: 'massa',
      address: on.probe.address,
      startHeight: 0,
    });
    await expect(other.state()).rejects.toThrow('The gateway on massa did not answer');
  });
});

describe('nudging', () => {
  test('waits while messages may still run, then replaces those that expired', async () => {
    const delivery = await driver.delivery();
    expect(await nudge({ delivery })).toBe(false);
    vm.congest({ periods: 6 });
    await driver.submit({ type: 'deliveries', items: [delivery] });
    expect(await nudge({ delivery })).toBe(false);

    await on.advance(120);
    expect(await port.deliveryStates([delivery])).toEqual(['pending']);
    expect(await nudge({ delivery })).toBe(true);
    expect(await on.probe.received()).toHaveLength(1);
    expect(await nudge({ delivery })).toBe(false);
  });

  test('bids more with each round, until an ack gets into a full pool', async () => {
    const ack = await driver.ackOfNewRequest();
    // About 24,000 nanoMAS for each million gas: above the second bid, and below the third.
    vm.flood({ fee: 50_000n, periods: 100 });
    vm.congest({ periods: 18 });
    await driver.submit({ type: 'acks', items: [ack] });
    const survivors = [];
    for (let round = 0; round < 3; round++) {
      await on.advance(64);
      await nudge({ ack });
      survivors.push(vm.messages().filter(({ fate }) => fate !== 'evicted').length);
    }
    await on.advance(64);

    expect(survivors).toEqual([0, 0, 2]);
    expect(await port.ackStates([ack])).toEqual(['done']);
  });

  test('retries a kept ack once it would succeed, with the gas that it needs', async () => {
    const ack = await driver.ackOfNewRequest();
    await on.probe.setMode('revert');
    await driver.settle({ type: 'acks', items: [ack] });
    expect(await port.ackStates([ack])).toEqual(['retryable']);
    expect(await nudge({ ack })).toBe(false);

    await on.probe.setMode('work');
    expect(await nudge({ ack })).toBe(true);
    await on.advance(1);
    expect(await driver.records('ack')).toMatchObject([{ handled: false }, { handled: true }]);
  });

  test('retries an ack that lacked coins, once the owner has raised them', async () => {
    const ack = await driver.ackOfNewRequest({ data: `0x${'ab'.repeat(1024)}` });
    await on.exec(port.address, calls.setHandlerCoins(0n));
    await driver.settle({ type: 'acks', items: [ack] });
    expect(await nudge({ ack })).toBe(false);

    await on.exec(port.address, calls.setHandlerCoins(MAS));
    expect(await nudge({ ack })).toBe(true);
    expect(await on.probe.acked()).toHaveLength(1);
  });
});
