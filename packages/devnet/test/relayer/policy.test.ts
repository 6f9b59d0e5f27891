import { RpcError } from '@trestle/chains';
import {
  AssetVault__factory,
  DelayModule__factory,
  Multiplication__factory,
  RouteToken__factory,
} from '@trestle/contracts-evm';
import { describeRevert, getRequestMetadata } from '@trestle/protocol';
import { encodeMassaRead } from '@trestle/protocol/read';
import { ackOf, handlingOf } from '@trestle/relayer/policy';
import { concat, dataSlice, toBeHex, ZeroAddress } from 'ethers';
import { describe, expect, test } from 'vitest';

import { startRig } from './rig.ts';
import {
  addressOf,
  deployProbe,
  eventsOf,
  load,
  messagesOf,
  MODE,
  newest,
  NOWHERE,
  ownerOn,
  received,
  recipientOn,
  ROUTES,
  transfer,
} from './world.ts';

const double = (n) =>
  Multiplication__factory.createInterface().encodeFunctionData('getResult', [n]);

test('a transfer arrives on every route, and one that fails is refunded', async () => {
  const net = await load();
  const supply = await net.alpha.token.totalSupply();
  for (const [from, to] of ROUTES) await transfer(net, from, to);
  await net.settle();
  net.faults.fail();
  for (const [from, to] of ROUTES) await transfer(net, from, to, 100n);
  await net.settle();

  for (const chain of ['massa', 'alpha', 'beta']) {
    expect([await received(net, chain), await net[chain].token.totalSupply()]).toEqual([
      10n,
      supply,
    ]);
  }
  const endings = (await messagesOf(net.relayer.messages)).map((message) =>
    eventsOf(message).at(-1),
  );
  expect(endings).toEqual([...Array(6).fill('delivered'), ...Array(6).fill('refunded')]);
});

describe('a request that can never be valid', () => {
  const ackTypeFour = concat([dataSlice(getRequestMetadata({}), 0, 48), '0x0400']);
  const cases = [
    [{ metadata: '0x00' }, 'shorter than 50 bytes'],
    [{ metadata: ackTypeFour }, 'ack type'],
    [{ packet: '0x1234' }, 'packet'],
    [{ destChainId: 'nonsense\0' }, 'not a chain id'],
    [{ destChainId: 'x'.repeat(5_000) }, 'not a chain id'],
    [{ handler: '0x1234' }, 'handler'],
    [{ to: 'massa' }, 'handler'],
    [{ asmAddress: 'none' }, 'security module'],
    [{ destGasLimit: 2n ** 60n }, 'gas limit'],
    [{ payload: `0x${'00'.repeat(32_769)}` }, 'payload'],
  ];

  test("gets a failure ack that says why, through Router's Gateway, which checks nothing", async () => {
    const net = await load();
    const probe = await deployProbe(net, 'beta');
    for (const [fields] of cases) await probe.send({ to: 'alpha', ...fields });
    const { height } = await net.chains.alpha.node.block('latest');
    await net.relayer.tick();
    await net.relayer.tick();

    const acks = (await probe.acked()).map(({ success, data }) => [success, describeRevert(data)]);
    expect(acks).toEqual(cases.map(([, reason]) => [false, expect.stringContaining(reason)]));
    expect((await net.chains.alpha.node.block('latest')).height).toBe(height);
  });

  test('gives back its route tokens even with no ack asked for, and is otherwise silent then', async () => {
    const net = await load();
    const [probe, owner] = [await deployProbe(net, 'alpha'), ownerOn(net, 'alpha')];
    const token = await new RouteToken__factory(owner).deploy('Route', 'ROUTE', owner);
    const vault = await new AssetVault__factory(owner).deploy(net.alpha.gateway, token);
    await token.setMinter(vault, true);
    await token.mint(probe.address, 9n);
    await net.alpha.gateway.setVault(vault);
    await probe.contract.approve(token, vault);

    await probe.send({ to: 'beta', routeAmount: 9n, routeRecipient: ZeroAddress, ackType: 0 });
    await probe.send({ to: 'beta', handler: 'nobody', ackType: 1 });
    expect(await token.balanceOf(probe.address)).toBe(0n);
    await net.settle();
    expect([await token.balanceOf(probe.address), (await probe.acked()).length]).toEqual([9n, 1]);
  });
});

test('a result too long for an ack is cut, and still reads as a success', async () => {
  const net = await load();
  await transfer(net, 'alpha', 'beta');
  const { network } = net.relayer.courier;
  const [source] = network.gatewaysOn('31337');
  const sent = (await source.port.scan()).records.at(-1);
  const request = { ...sent, metadata: getRequestMetadata({ ackType: 3 }) };
  const ack = ackOf(source, request, handlingOf(network, request), {
    success: true,
    data: `0x${'ab'.repeat(40_000)}`,
  });
  expect([ack.success, ack.data]).toEqual([true, `0x${'ab'.repeat(32_768)}`]);
});

test('an unknown destination waits, and is not refunded', async () => {
  const net = await load();
  const probe = await deployProbe(net, 'alpha');
  await probe.send({ destChainId: '43113' });
  await net.settle();
  expect(await probe.acked()).toEqual([]);
  expect(await newest(net.relayer.messages)).toMatchObject({
    state: 'blocked',
    stuck: { cause: 'unknown-destination' },
  });
});

test("a handler with no code fails, though Router's Gateway calls it a success", async () => {
  const net = await load();
  const probe = await deployProbe(net, 'alpha');
  await probe.send({ to: 'beta' });
  await net.settle();
  const [event] = await net.beta.gateway.queryFilter(net.beta.gateway.filters.IReceiveEvent());
  expect([event.args.execStatus, (await probe.acked())[0].success]).toEqual([true, false]);
});

test("acks follow the ack type, and those from two chains do not collide on Router's Gateway", async () => {
  const net = await load();
  const [probe, echo] = [await deployProbe(net, 'beta'), await deployProbe(net, 'alpha')];
  for (const ackType of [0, 1, 2, 3]) {
    await probe.send({ to: 'alpha', handler: echo.address, ackType });
    await probe.send({ to: 'massa', handler: recipientOn(net, 'massa'), ackType });
  }
  await net.settle();
  expect((await probe.acked()).map(({ success }) => success).sort()).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

describe('a read', () => {
  test('is answered on every route, with no transaction on its destination', async () => {
    const net = await load();
    for (const [index, [from, to]] of ROUTES.entries()) {
      const target = net.record.chains[to].contracts.multiplication.address;
      await net[from].readCall.sendReadRequest(net.chains[to].id, target, BigInt(index + 1));
      await net.settle();
      expect(await net[from].readCall.value()).toBe(2n * BigInt(index + 1));
      expect(eventsOf(await newest(net.relayer.messages))).toEqual([
        'sent',
        'final',
        'answered',
        'ack-signed',
        'ack-submitted',
        'acknowledged',
      ]);
    }
  });

  test("cannot write through Router's Gateway", async () => {
    const net = await load();
    const [probe, target] = [await deployProbe(net, 'alpha'), await deployProbe(net, 'beta')];
    const payload = target.contract.interface.encodeFunctionData('iReceive', [
      'someone',
      '0x01',
      '1',
    ]);
    await probe.send({ to: 'beta', handler: target.address, payload, isReadCall: true });
    await net.settle();
    expect([await target.payloads(), (await probe.acked())[0].success]).toEqual([[], false]);
  });

  test('sees an EVM chain as it was when it was sent, however late it is relayed', async () => {
    const net = await load();
    const probe = await deployProbe(net, 'alpha');
    const pay = async (blocks) => {
      for (let block = 0; block < blocks; block++) {
        net.vm.advance({ seconds: 2 });
        await net.beta.token.transfer(recipientOn(net, 'beta'), 1n);
      }
    };
    await pay(3);
    const payload = net.beta.token.interface.encodeFunctionData('balanceOf', [
      recipientOn(net, 'beta'),
    ]);
    await probe.send({ to: 'beta', handler: addressOf(net.beta.token), payload, isReadCall: true });
    await pay(11);
    await net.settle();
    expect(await probe.acked()).toEqual([{ success: true, data: toBeHex(3, 32) }]);
  });

  test('of nothing, or of a function that Massa lacks, fails', async () => {
    const net = await load();
    const probe = await deployProbe(net, 'alpha');
    const payload = encodeMassaRead({ functionName: 'absent', args: new Uint8Array() });
    await probe.send({ to: 'beta', handler: NOWHERE, isReadCall: true });
    await probe.send({
      to: 'massa',
      handler: net.record.chains.massa.contracts.token.address,
      payload,
      isReadCall: true,
    });
    await net.settle();
    expect((await probe.acked()).map(({ success }) => success)).toEqual([false, false]);
  });

  // The node's own words, from massa-execution-exports/src/error.rs.
  test.each(['Channel error', 'Given gas is above the threshold: 5'])(
    "waits when Massa's node says %s in place of a result",
    async (words) => {
      const net = await load();
      const intercept = (_, method, __, forward) =>
        method === 'execute_read_only_call'
          ? [{ result: { Error: `readonly call failed: ${words}` }, gas_cost: 0 }]
          : forward();
      const rig = await startRig(net, { intercept });
      await net.alpha.readCall.sendReadRequest(
        'massa:77',
        net.record.chains.massa.contracts.multiplication.address,
        1n,
      );
      await rig.wait(2);
      expect((await newest(rig.query)).stuck).toMatchObject({
        cause: 'no-answer',
        detail: expect.stringContaining(words),
      });
    },
  );

  test("waits out a node's trouble, which is never signed as a failure", async () => {
    const net = await load();
    let isBroken = true;
    const rig = await startRig(net, {
      intercept(chain, method, _, forward) {
        if (isBroken && chain === 'beta' && method === 'eth_call')
          throw new RpcError({ code: -32000, message: 'missing trie node' });
        return forward();
      },
    });
    await net.alpha.readCall.read(
      net.chains.beta.id,
      addressOf(net.beta.multiplication),
      double(21),
    );
    net.vm.advance({ seconds: 1 });
    await net.chains.beta.engine.mine();
    await rig.run();
    expect((await newest(rig.query)).stuck).toMatchObject({
      cause: 'no-answer',
      detail: expect.stringContaining('missing trie node'),
    });

    isBroken = false;
    await rig.wait(5);
    expect(await newest(rig.query)).toMatchObject({ state: 'settled', returned: toBeHex(42, 32) });
  });
});

describe.each([
  ['beta', 'alpha'],
  ['alpha', 'beta'],
])('from %s to %s', (from, to) => {
  test('a handler gets the gas that was asked for, which a bare estimate would not give it', async () => {
    const net = await load();
    const [probe, target] = [await deployProbe(net, from), await deployProbe(net, to)];
    await target.contract.setMode(MODE.work);
    await probe.send({ to, handler: target.address, destGasLimit: 900_000n });
    await net.settle();
    expect(await target.payloads()).toEqual(['0x1234']);
  });

  test("a security module's delay is waited out with no transaction", async () => {
    const net = await load();
    const [probe, target, owner] = [
      await deployProbe(net, from),
      await deployProbe(net, to),
      ownerOn(net, to),
    ];
    const module = await new DelayModule__factory(owner).deploy(owner, 600);
    await probe.send({ to, handler: target.address, asmAddress: addressOf(module) });
    await net.settle();
    const courier = net.chains[to].accounts[9].address;
    expect([
      (await newest(net.relayer.messages)).stuck.cause,
      await net.chains[to].node.nonceOf(courier, 'latest'),
    ]).toEqual(['deferred', 0]);

    await net.advance({ minutes: 15 });
    expect(await target.payloads()).toEqual(['0x1234']);
  });

  test('an ack whose iAck fails is not lost, and lands once the sender is mended', async () => {
    const net = await load();
    const probe = await deployProbe(net, from);
    await probe.contract.setMode(MODE.revert);
    await probe.send({ to });
    await net.settle();
    expect((await newest(net.relayer.messages)).stuck.cause).toBe('ack-fails');

    await probe.contract.setMode(MODE.accept);
    await net.settle();
    expect([(await probe.acked()).length, (await newest(net.relayer.messages)).state]).toEqual([
      1,
      'settled',
    ]);
  });
});

test("a security module with no code is not skipped on Router's Gateway", async () => {
  const net = await load();
  const [probe, target] = [await deployProbe(net, 'alpha'), await deployProbe(net, 'beta')];
  await probe.send({ to: 'beta', handler: target.address, asmAddress: NOWHERE });
  await net.settle();
  expect(await target.payloads()).toEqual([]);
  expect((await newest(net.relayer.messages)).stuck.detail).toContain(
    'the security module has no code',
  );
});

test.each(['massa', 'alpha', 'beta'])(
  'a paused gateway on %s holds up its own messages only',
  async (chain) => {
    const net = await load();
    const [from, other] = ['massa', 'alpha', 'beta'].filter((name) => name !== chain);
    await net[chain].gateway.pause();
    await transfer(net, from, chain);
    await transfer(net, from, other);
    await net.settle();
    expect((await messagesOf(net.relayer.messages)).map(({ stuck }) => stuck?.cause)).toEqual([
      'paused',
      undefined,
    ]);

    await net[chain].gateway.unpause();
    await net.settle();
    expect(await received(net, chain)).toBe(5n);
  },
);

test('an oracle is asked once, and its answer needs a quorum', async () => {
  const net = await load();
  const probe = await deployProbe(net, 'alpha');
  const asked = [];
  const oracles = (index) => ({
    'oracle:echo': {
      repeatable: false,
      async answer({ payload }) {
        asked.push(index);
        return { success: true, data: payload === '0x01' && index < 2 ? '0xaa' : toBeHex(index) };
      },
    },
  });
  const rig = await startRig(net, { oracles, store: net.relayer.store });
  for (const payload of ['0x01', '0x02']) await probe.send({ destChainId: 'oracle:echo', payload });
  await rig.run();
  await rig.wait(60);

  expect(await probe.acked()).toEqual([{ success: true, data: '0xaa' }]);
  expect((await newest(rig.query)).stuck).toMatchObject({
    cause: 'no-answer',
    detail: 'validators see different answers',
  });
  expect(asked.sort()).toEqual([0, 0, 1, 1, 2, 2]);
});

test('an early request is delivered once before finality, and is not mistaken for one that takes its nonce', async () => {
  const net = await load();
  const [probe, target] = [await deployProbe(net, 'alpha'), await deployProbe(net, 'beta')];
  const rules = { deliversEarly: ({ sender }) => sender === probe.address };
  const rig = await startRig(net, {
    rules,
    finality: { confirmations: 5 },
    store: net.relayer.store,
  });
  const send = async (payload, ackType = 0) => {
    await probe.send({ to: 'beta', handler: target.address, payload, ackType });
    await rig.run();
  };
  await net.faults.reorg('alpha', () => send('0x01'));
  await send('0x02');
  await send('0x03', 3);
  expect(await target.payloads()).toEqual(['0x01', '0x02']);

  await net.chains.alpha.engine.mine(5);
  await rig.run();
  expect(await target.payloads()).toEqual(['0x01', '0x02', '0x03']);
});
