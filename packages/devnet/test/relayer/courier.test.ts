import { NodeUnreachableError, RpcError } from '@trestle/chains';
import { unpackOperation } from '@trestle/chains/massa-account';
import { calls } from '@trestle/contracts-massa/xerc20';
import { parseUnits, toQuantity, Transaction } from 'ethers';
import { describe, expect, onTestFinished, test } from 'vitest';

import { startRig } from './rig.ts';
import { deployProbe, load, messagesOf, newest, received, ROUTES, transfer } from './world.ts';

const nonceOf = (net, chain, keyIndex = 9) =>
  net.chains[chain].node.nonceOf(net.chains[chain].accounts[keyIndex].address, 'latest');
const states = async (rig) => (await messagesOf(rig.query)).map(({ state }) => state);

/** A node on alpha that takes a transaction paying less than `floor.gwei`, and never mines it. */
function choosyNode(floor, seen = []) {
  return (chain, method, params, forward) => {
    if (chain !== 'alpha' || method !== 'eth_sendRawTransaction') return forward();
    const transaction = Transaction.from(params[0]);
    seen.push(transaction);
    return transaction.maxFeePerGas < parseUnits(String(floor.gwei), 'gwei')
      ? transaction.hash
      : forward();
  };
}

test('it batches where the gateway can, and numbers its transactions where it cannot', async () => {
  const net = await load();
  const rig = await startRig(net);
  for (let i = 0; i < 30; i++) await transfer(net, 'beta', 'alpha', 1n);
  for (let i = 0; i < 5; i++) await transfer(net, 'alpha', 'beta', 1n);
  const { rpc, engine } = net.chains.beta;
  await rpc.request('evm_setAutomine', [false]);
  onTestFinished(() => rpc.request('evm_setAutomine', [true]));
  await rig.run();
  await engine.mine();

  expect([await received(net, 'alpha'), await nonceOf(net, 'alpha')]).toEqual([30n, 2]);
  expect([await received(net, 'beta'), await nonceOf(net, 'beta')]).toEqual([5n, 5]);
});

describe('a stuck transaction', () => {
  test('pays more under the same nonce until it is mined', async () => {
    const net = await load();
    const [floor, seen] = [{ gwei: 1_000 }, []];
    const rig = await startRig(net, {
      intercept: choosyNode(floor, seen),
      feeCap: parseUnits('100', 'gwei'),
    });
    await transfer(net, 'beta', 'alpha');
    await rig.run();
    floor.gwei = (Number(seen[0].maxFeePerGas) * 1.3e-9).toFixed(6);
    for (let minute = 0; minute < 4; minute++) await rig.wait(60);

    expect([await received(net, 'alpha'), await states(rig)]).toEqual([5n, ['settled']]);
    expect([
      new Set(seen.map(({ nonce }) => nonce)).size,
      rig.courier.eventCounts.get('fee-raised'),
    ]).toEqual([1, 3]);
  });

  test('never pays more than the cap', async () => {
    const net = await load();
    const [feeCap, seen] = [parseUnits('2', 'gwei'), []];
    const rig = await startRig(net, { intercept: choosyNode({ gwei: 1_000 }, seen), feeCap });
    await transfer(net, 'beta', 'alpha');
    for (let minute = 0; minute < 12; minute++) await rig.wait(60);
    const fees = seen.map(({ maxFeePerGas }) => maxFeePerGas);
    expect(fees.at(-1)).toBeGreaterThan((feeCap * 7n) / 8n);
    expect(fees.filter((fee) => fee > feeCap)).toEqual([]);
    expect((await newest(rig.query)).stuck.cause).toBe('fee-cap');
  });

  test('behind a nonce that the journal lacks gets the gap filled', async () => {
    const net = await load();
    const { rpc, engine } = net.chains.alpha;
    await transfer(net, 'beta', 'alpha');
    await rpc.request('evm_setAutomine', [false]);
    onTestFinished(() => rpc.request('evm_setAutomine', [true]));
    const intercept = (_, method, params, forward) =>
      method === 'eth_getTransactionCount' && params[1] === 'pending' ? '0x1' : forward();
    const rig = await startRig(net, { intercept });
    await rig.run();
    await engine.mine();
    expect(await received(net, 'alpha')).toBe(0n);

    await rig.wait(60);
    await engine.mine();
    expect(await received(net, 'alpha')).toBe(5n);
  });

  test('on Massa is renewed, at a higher fee, once it has expired', async () => {
    const net = await load();
    let isLosing = true;
    const intercept = (_, method, __, forward) =>
      isLosing && method === 'send_operations' ? [] : forward();
    const rig = await startRig(net, { intercept });
    await transfer(net, 'alpha', 'massa');
    await rig.run();
    const feeInFlight = async () =>
      unpackOperation((await rig.courier.store.flights.on('massa:77'))[0].signed).fee;
    const firstFee = await feeInFlight();
    await rig.wait(200);
    await rig.wait(2);
    expect(await feeInFlight()).toBeGreaterThan(firstFee);

    isLosing = false;
    await rig.wait(1);
    await rig.wait(40);
    expect([await received(net, 'massa'), await states(rig)]).toEqual([5n, ['settled']]);
  });
});

test("a delivery that Massa's congestion has starved is pushed again", async () => {
  const net = await load();
  await transfer(net, 'alpha', 'massa');
  net.vm.congest({ minutes: 3 });
  await net.advance({ minutes: 6 });
  expect([await received(net, 'massa'), (await newest(net.relayer.messages)).state]).toEqual([
    5n,
    'settled',
  ]);
});

test('a dead chain holds up nothing else, and is named as the cause', async () => {
  const net = await load();
  const hang = Promise.withResolvers();
  let isDead = true;
  const intercept = async (chain, _, __, forward) => {
    if (chain !== 'massa' || !isDead) return forward();
    await hang.promise;
    throw new NodeUnreachableError('No node answered.');
  };
  const rig = await startRig(net, { intercept });
  await transfer(net, 'alpha', 'massa');
  await transfer(net, 'alpha', 'beta');
  const services = [...rig.validators, rig.courier];
  for (const service of services) service.start(20);
  await expect.poll(() => received(net, 'beta'), { timeout: 60_000 }).toBe(5n);

  hang.resolve();
  await Promise.all(services.map((service) => service.stop()));
  expect((await messagesOf(rig.query))[0].stuck).toMatchObject({
    cause: 'node',
    detail: 'No node answered.',
  });
  isDead = false;
  await rig.wait(1);
  await rig.wait(40);
  expect([await received(net, 'massa'), (await rig.query.summary()).troubles]).toEqual([5n, []]);
});

test('the trouble of a courier that has died is forgotten once another does its task', async () => {
  const net = await load();
  const rig = await startRig(net);
  await rig.run();
  const intercept = () => Promise.reject(new Error('down'));
  await (await rig.startCourier({ store: rig.courier.store, intercept })).tick();
  expect((await rig.query.summary()).troubles).toHaveLength(3);
  await rig.run();
  expect((await rig.query.summary()).troubles).toEqual([]);
});

test.each(['eth_call', 'eth_sendRawTransaction'])(
  'one message that a node refuses in %s holds up no other in its batch',
  async (refused) => {
    const net = await load();
    const [probe, target] = [await deployProbe(net, 'beta'), await deployProbe(net, 'alpha')];
    const intercept = (_, method, params, forward) => {
      if (method === refused && JSON.stringify(params).includes('badbadbad0'))
        throw new RpcError({ code: -32000, message: 'not here' });
      return forward();
    };
    const rig = await startRig(net, { intercept, store: net.relayer.store });
    for (const payload of ['0x01', '0x02', '0xbadbadbad0', '0x04', '0x05'])
      await probe.send({ to: 'alpha', handler: target.address, payload });
    await rig.run();
    expect(await target.payloads()).toEqual(['0x01', '0x02', '0x04', '0x05']);
    expect((await messagesOf(rig.query))[2].stuck.detail).toContain('not here');
  },
);

test('a false signature is left out, and a validator that never answers is not waited for', async () => {
  const net = await load();
  const rig = await startRig(net);
  const [first, second] = rig.validators;
  rig.endpoints.set(first.address, { sign: (request) => second.sign(request) });
  for (const [from, to] of ROUTES) await transfer(net, from, to);
  await rig.run();
  rig.endpoints.set(first.address, { sign: () => new Promise(() => undefined) });
  await transfer(net, 'beta', 'alpha');
  await rig.wait(40);

  expect(await states(rig)).toEqual(Array(7).fill('settled'));
  expect(rig.courier.eventCounts.get('false-signature')).toBeGreaterThan(0);
  expect(rig.courier.eventCounts.get('reverted')).toBeUndefined();
});

test('a courier with no coins says where to send some, and loses nothing', async () => {
  const net = await load();
  const rig = await startRig(net);
  const { rpc, accounts } = net.chains.alpha;
  await rpc.request('hardhat_setBalance', [accounts[9].address, '0x0']);
  await transfer(net, 'beta', 'alpha');
  await rig.run();
  expect((await newest(rig.query)).stuck.detail).toContain(`Send coins to ${accounts[9].address}`);

  await rpc.request('hardhat_setBalance', [accounts[9].address, toQuantity(10n ** 18n)]);
  await rig.run();
  expect(await received(net, 'alpha')).toBe(5n);
});

describe('nothing is missed', () => {
  test('with logs limited to 30 blocks, on a node that lags', async () => {
    const net = await load();
    for (let i = 0; i < 3; i++) {
      await transfer(net, 'beta', 'alpha', 1n);
      await net.chains.beta.engine.mine(i < 2 ? 70 : 2);
    }
    const laggingHeight = (await net.chains.beta.node.block('latest')).height - 10;
    const intercept = async (chain, method, params, forward) => {
      if (chain !== 'beta' || method !== 'eth_getLogs' || params[0].blockHash) return forward();
      if (params[0].toBlock - params[0].fromBlock >= 30)
        throw new RpcError({ code: -32005, message: 'limited to a 30 block range' });
      return (await forward()).filter(({ blockNumber }) => blockNumber <= laggingHeight);
    };
    const rig = await startRig(net, { intercept });
    await rig.run();
    await rig.wait(30);
    expect(rig.courier.troubles()).toEqual([]);
    expect(await received(net, 'alpha')).toBe(3n);
  });

  test("with Massa's events wiped, and nothing is taken from an execution that failed", async () => {
    const net = await load();
    const intercept = (_, method, __, forward) =>
      method === 'get_filtered_sc_output_event' ? [] : forward();
    await transfer(net, 'massa', 'alpha');
    // It sends a request, with its event, and then runs out of gas.
    const { address } = net.record.chains.massa.contracts.token;
    const { name, parameter } = calls.transferCrossChain(
      100n,
      '31337',
      net.chains.alpha.accounts[1].address,
    );
    const call = (maxGas) => net.vm.call(address, name, parameter, { coins: 10n ** 9n, maxGas });
    const { gasUsed } = net.vm.read(address, name, parameter, { coins: 10n ** 9n });
    expect(() => call(gasUsed - 1_000n)).toThrow(/gas/i);

    const rig = await startRig(net, { intercept });
    await rig.run();
    expect([await received(net, 'alpha'), await states(rig)]).toEqual([5n, ['settled']]);
  });
});
