import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { connectGateway } from '@trestle/chains/gateway/connect';
import { TrestleGateway__factory } from '@trestle/contracts-evm';
import { defineConfig, localValidators } from '@trestle/deploy';
import { createValset, recoverSigner } from '@trestle/protocol';
import { remoteValidator, rotateValidators, serve, validatorRoutes } from '@trestle/relayer';
import { ackOf, digestOf, handlingOf } from '@trestle/relayer/policy';
import { describe, expect, onTestFinished, test } from 'vitest';

import { openStore, startRig, startValidator } from './rig.ts';
import {
  addressOf,
  deployProbe,
  load,
  messagesOf,
  NAMES,
  newest,
  ownerOn,
  received,
  ROUTES,
  transfer,
} from './world.ts';

/** The newest request on a chain, final or not, and what a courier would ask a validator about it. */
async function lastRequest({ network }, chainId) {
  const source = network.gatewaysOn(chainId).at(-1);
  const request = (await source.port.scan({ unfinalized: true })).records.findLast(
    ({ type }) => type === 'request',
  );
  const handling = handlingOf(network, request);
  const ask = (type, gateway, item) => ({
    type,
    gateway: gateway.key,
    items: [{ id: `${chainId}:${request.requestId}`, digest: digestOf(item) }],
  });
  return {
    ...handling,
    id: `${chainId}:${request.requestId}`,
    asDelivery: (changes = {}, gateway = handling.gateway) =>
      ask('deliveries', gateway, { ...handling.delivery, ...changes }),
    asAck: (answer) => ask('acks', source, ackOf(source, request, handling, answer)),
  };
}

const refusal = (reason) => ({
  refusals: [expect.objectContaining({ reason: expect.stringContaining(reason) })],
});
const signed = { signature: expect.any(String) };

test('it signs a request only once it is final, and only as it has seen it', async () => {
  const net = await load();
  const validator = await startValidator(net, 0, { finality: { confirmations: 3 } });
  await transfer(net, 'beta', 'alpha');
  const sent = await lastRequest(validator, '31338');
  await net.chains.beta.engine.mine(2);
  await validator.tick();
  expect(await validator.sign(sent.asDelivery())).toEqual(refusal('not seen the request as final'));

  await net.chains.beta.engine.mine();
  await validator.tick();
  expect(await validator.sign(sent.asDelivery({ payload: '0x01' }))).toEqual(refusal('otherwise'));
  expect(await validator.sign(sent.asAck({ success: false, data: '0x' }))).toEqual(
    refusal('not seen the outcome'),
  );
  const { signature } = await validator.sign(sent.asDelivery());
  expect(
    recoverSigner(
      sent.gateway.port.hash({ type: 'deliveries', items: [sent.delivery] }),
      signature,
    ),
  ).toBe(validator.address);
});

test('it never signs a second outcome, not after a restart either', async () => {
  const net = await load();
  const folder = mkdtempSync(join(tmpdir(), 'trestle-validator-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const start = async (data) => {
    const oracles = () => ({
      'oracle:x': { repeatable: true, answer: async () => ({ success: true, data }) },
    });
    const validator = await startValidator(net, 0, {
      store: await openStore({ location: join(folder, 'v.sqlite') }),
      oracles,
    });
    await validator.tick();
    return validator;
  };
  await (await deployProbe(net, 'alpha')).send({ destChainId: 'oracle:x' });

  const before = await start('0x01');
  const { id, asAck } = await lastRequest(before, '31337');
  const rival = await start('0x02');
  await rival.answer({ ids: [id] });
  expect(await before.sign(asAck({ success: true, data: '0x01' }))).toEqual(signed);
  expect(await rival.sign(asAck({ success: true, data: '0x02' }))).toEqual(
    refusal('committed to another outcome'),
  );
  await Promise.all([before.store.close(), rival.store.close()]);

  const after = await start('0x02');
  expect(await after.sign(asAck({ success: true, data: '0x02' }))).toEqual(refusal('otherwise'));
  expect(await after.answer({ ids: [id] })).toEqual({
    replies: [{ id, success: true, data: '0x01' }],
  });
});

test('it reads no node that is on another chain', async () => {
  const net = await load();
  const intercept = (chain, method, params, forward) =>
    chain === 'alpha' ? net.chains.beta.rpc.request(method, params) : forward();
  const validator = await startValidator(net, 0, { intercept });
  await validator.tick();
  expect(validator.troubles()).toMatchObject([
    { error: 'The node for alpha is on chain 31338, not 31337.' },
  ]);
});

describe('when a gateway is retired', () => {
  async function replaceGateway(net, retiredAtSec) {
    const owner = ownerOn(net, 'alpha');
    const next = await new TrestleGateway__factory(owner).deploy(
      owner,
      net.config.valset,
      2n ** 40n,
    );
    const record = structuredClone(net.record);
    record.chains.alpha.retiredGateways = [{ ...record.chains.alpha.gateway, retiredAtSec }];
    record.chains.alpha.gateway = { kind: 'trestle', address: addressOf(next), startHeight: 0 };
    return { record, key: `31337/${addressOf(next)}`, next };
  }

  test('a request from before goes to the old one, and one from after to the new', async () => {
    const net = await load();
    await transfer(net, 'beta', 'alpha');
    net.vm.advance({ seconds: 10 });
    const { record, next } = await replaceGateway(net, net.nowSec());
    await transfer(net, 'beta', 'alpha');
    await (await startRig(net, { record })).run();

    // The token has not been pointed at the new gateway, and so refuses it.
    const executed = async (gateway, event) =>
      (await gateway.queryFilter(event)).map(({ args }) => args.requestId);
    const [[early, ...moreEarly], [late, ...moreLate]] = [
      await executed(net.alpha.gateway, 'RequestSucceeded'),
      await executed(next, 'RequestFailed'),
    ];
    expect([late - early, moreEarly, moreLate]).toEqual([1n, [], []]);
  });

  test('a request that was signed for the old one by an older record is never signed for the new', async () => {
    const net = await load();
    const { record, key } = await replaceGateway(net, net.nowSec());
    await transfer(net, 'beta', 'alpha');
    const outdated = await startRig(net);
    await outdated.run([]);
    const sent = await lastRequest(outdated.courier, '31338');
    for (const validator of outdated.validators)
      expect(await validator.sign(sent.asDelivery())).toEqual(signed);

    const rig = await startRig(net, { record });
    for (const [index, { address, store }] of outdated.validators.entries()) {
      rig.endpoints.set(
        address,
        (rig.validators[index] = await startValidator(net, index, { record, store })),
      );
    }
    await rig.run();
    expect(await rig.validators[0].sign(sent.asDelivery({}, { key }))).toEqual(
      refusal('another gateway'),
    );
    await rig.wait(5);
    expect([await received(net, 'alpha'), (await newest(rig.query)).result]).toEqual([
      5n,
      'succeeded',
    ]);

    // With no pins and no final outcome, the old gateway's own state decides.
    const newcomer = await startValidator(net, 0, { record, finality: { confirmations: 1 } });
    await net.chains.beta.engine.mine();
    await newcomer.tick();
    expect(await newcomer.sign(sent.asDelivery({}, { key }))).toEqual(refusal('another gateway'));
  });
});

describe('rotation', () => {
  const nextValidators = localValidators(6).slice(3);
  const valsetOn = async (net, chain) =>
    (await connectGateway(net.chains[chain].node, net.record.chains[chain].gateway).state()).valset;

  test('to a wholly new set strands no delivery and no refund', async () => {
    const net = await load();
    net.faults.fail({ from: 'massa' });
    net.faults.hold({ from: 'alpha' });
    net.faults.holdAcks();
    for (const [from, to] of ROUTES) await transfer(net, from, to);
    await net.settle();

    await net.relayer.reconfigure({
      config: defineConfig({ ...net.config.input, validators: nextValidators }),
      record: net.record,
    });
    await net.relayer.rotate();
    await net.relayer.rotate();
    await net.faults.release();
    await net.settle();
    for (const chain of NAMES)
      expect(await valsetOn(net, chain)).toMatchObject({
        validators: nextValidators,
        valsetNonce: 2n,
      });
    expect((await messagesOf(net.relayer.messages)).map(({ state }) => state)).toEqual(
      Array(6).fill('settled'),
    );
  });

  test('sends nothing unless the next validators are ready and the present ones agree', async () => {
    const net = await load();
    const rig = await startRig(net);
    await rig.run();
    const rotate = (addresses) =>
      rotateValidators({
        network: rig.courier.network,
        validators: rig.endpoints,
        next: createValset(addresses.map((address) => ({ address }))),
        accountOn: async ({ id }) => rig.courier.accounts.get(id),
      });
    await expect(rotate(nextValidators)).rejects.toThrow(
      'Too few of the next validators are ready',
    );
    await expect(rotate(localValidators(2))).rejects.toThrow('its config names other validators');
    for (const chain of NAMES) expect((await valsetOn(net, chain)).valsetNonce).toBe(1n);

    const { validators, powers } = net.config.valset;
    const later = {
      type: 'rotation',
      gateway: rig.courier.network.gateways[1].key,
      validators,
      powers: powers.map(String),
      valsetNonce: '9',
    };
    expect(await rig.validators[0].sign(later)).toEqual(refusal('the next nonce is 2'));
  });
});

test('over HTTP it serves those with its token, and refuses what is malformed or too large', async () => {
  const net = await load();
  const validator = await startValidator(net, 0);
  await transfer(net, 'beta', 'alpha');
  await validator.tick();
  await using server = await serve(validatorRoutes(validator, 'secret'));
  const request = (await lastRequest(validator, '31338')).asDelivery();

  expect(await remoteValidator(server.url, { token: 'secret' }).sign(request)).toEqual(
    await validator.sign(request),
  );
  await expect(remoteValidator(server.url).sign(request)).rejects.toThrow('HTTP 401');
  const post = async (body, type = 'application/json') =>
    (
      await fetch(`${server.url}/v1/sign`, {
        method: 'POST',
        body,
        headers: { authorization: 'Bearer secret', 'content-type': type },
      })
    ).status;
  const tooMany = JSON.stringify({ ...request, items: Array(65).fill(request.items[0]) });
  expect([
    await post('{'),
    await post(tooMany),
    await post(' '.repeat(70_000)),
    await post('{}', 'text/plain'),
  ]).toEqual([400, 400, 413, 415]);
  expect(await validator.sign({ ...request, items: [...request.items, ...request.items] })).toEqual(
    refusal('repeats'),
  );
});
