// Each test first shows the weakness on Router's Gateway 1.1.13, so that it is known to be able to fail.
import { type Batch, send } from '@trestle/chains';
import { routerAbi } from '@trestle/chains/gateway/router-wire';
import {
  DelayASM__factory,
  GatewayUpgradeable__factory,
  TrestleGateway__factory,
} from '@trestle/contracts-evm';
import { type Delivery, describeRevert, routerAckHash, signHash } from '@trestle/protocol';
import { AbiCoder, dataLength, encodeBytes32String, keccak256, ZeroAddress } from 'ethers';
import { describe, expect, test } from 'vitest';

import { type Driver, REMOTE_CHAIN, signaturesOver, valsetFor } from './driver.ts';
import {
  addressOf,
  type EvmFixture,
  type EvmGatewayKind,
  loadEvmFixture,
  SOLE_VALIDATOR,
  startEvmGateway,
} from './evm-fixture.ts';
import { DELAY_SECONDS } from './fixture.ts';

const coder = AbiCoder.defaultAbiCoder();
const valset = valsetFor(SOLE_VALIDATOR);
const KINDS = ['trestle', 'router'] as const;
const signed = (hash: string) => [signHash(SOLE_VALIDATOR[0], hash)];
const routerOf = (on: EvmFixture) => GatewayUpgradeable__factory.connect(on.port.address, on.owner);
const deliveries = (...items: Delivery[]) => ({ type: 'deliveries' as const, items });

async function prepared(driver: Driver, batch: Batch) {
  const submission = await driver.prepare(batch);
  if (!submission.ready) throw new Error(submission.reason);
  return submission.transaction;
}

/** As a careless or hostile courier does: with the least gas at which the transaction does not revert. */
async function submitWithBareEstimate(driver: Driver, batch: Batch) {
  const { chain, courier } = driver.on;
  const transaction = { ...(await prepared(driver, batch)), gasLimit: undefined };
  const gasLimit = await chain.estimateGas(transaction, courier.address);
  await send(chain, courier, { ...transaction, gasLimit });
}

describe('a read cannot write', () => {
  async function forgedMint(kind: EvmGatewayKind) {
    const { on, driver } = await loadEvmFixture(kind);
    const { vault } = on.contracts;
    const payload = vault.interface.encodeFunctionData('handleWithdraw', [777, on.stranger]);
    return { on, driver, request: await driver.delivery({ handler: addressOf(vault), payload }) };
  }

  test("Router's Gateway runs a signed read as any call, but the port's hash never signs one", async () => {
    const { on, request } = await forgedMint('router');
    const { srcChainId, destChainId, sender, handler, payload } = request;
    const read = [
      0,
      7,
      request.timestampSec,
      srcChainId,
      ZeroAddress,
      destChainId,
      ZeroAddress,
      sender,
      handler,
      payload,
      true,
    ];
    const fields = routerAbi.getFunction('iReceive').inputs[2].components;
    const readHash = keccak256(
      coder.encode(['bytes32', ...fields], [encodeBytes32String('iReceive'), ...read]),
    );
    const submit = (hash: string) => routerOf(on).iReceive(valset, signed(hash), read as never, '');

    await expect(submit(on.port.hash(deliveries(request)))).rejects.toThrow();
    await submit(readHash);
    expect(await on.routeBalanceOf(on.stranger)).toBe(777n);
  });

  test.for(KINDS)(
    'through the port, calldata sent to the %s vault is only a payload',
    async (kind) => {
      const { on, driver, request } = await forgedMint(kind);

      expect(await driver.deliver(request)).toMatchObject({ success: false });
      expect(await on.routeBalanceOf(on.stranger)).toBe(0n);
    },
  );
});

describe('a submitter cannot starve a dapp', () => {
  const HUNGRY = { gasLimit: 3_000_000n };

  test.for([
    ['router', 0],
    ['trestle', 1],
  ] as const)(
    'with a bare estimate on %s, a hungry handler runs %i times',
    async ([kind, runs]) => {
      const { on, driver } = await loadEvmFixture(kind);
      const delivery = await driver.delivery(HUNGRY);
      await on.probe.setMode('work');
      await submitWithBareEstimate(driver, deliveries(delivery));

      expect(await on.port.deliveryStates([delivery])).toEqual(['done']);
      expect(await on.probe.received()).toHaveLength(runs);
    },
  );

  test.for([
    ['router', 0],
    ['trestle', 1],
  ] as const)('with a bare estimate on %s, a hungry iAck runs %i times', async ([kind, runs]) => {
    const { on, driver } = await loadEvmFixture(kind);
    const ack = await driver.ackOfNewRequest(HUNGRY);
    await on.probe.setMode('work');
    await submitWithBareEstimate(driver, { type: 'acks', items: [ack] });

    expect(await on.port.ackStates([ack])).toEqual(['done']);
    expect(await on.probe.acked()).toHaveLength(runs);
  });

  test("on Router's Gateway the port finds the gas that a handler and an iAck need", async () => {
    const { on, driver } = await loadEvmFixture('router');
    const ack = await driver.ackOfNewRequest({ gasLimit: 50_000n });
    await on.probe.setMode('work');

    expect(await driver.deliver(await driver.delivery({ gasLimit: 50_000n }))).toMatchObject({
      success: true,
    });
    await driver.settle({ type: 'acks', items: [ack] });
    expect(await on.probe.acked()).toHaveLength(1);
  });
});

describe('an address with no code', () => {
  test("Router's Gateway logs a success for such a handler, which the port reports as a failure", async () => {
    const { on, driver } = await loadEvmFixture('router');
    const outcome = await driver.deliver(await driver.delivery({ handler: on.nowhere }));
    const [logged] = await routerOf(on).queryFilter(routerOf(on).filters.IReceiveEvent());

    expect(logged.args.execStatus).toBe(true);
    expect(outcome.success).toBe(false);
    expect(describeRevert(outcome.data)).toMatch(/no code/);
  });

  test.for([
    ['router', 1],
    ['trestle', 0],
  ] as const)('behind such a module on %s, the handler runs %i times', async ([kind, runs]) => {
    const { on, driver } = await loadEvmFixture(kind);
    await driver.deliver(await driver.delivery({ module: on.nowhere }));

    expect(await on.probe.received()).toHaveLength(runs);
  });
});

describe('acks cannot collide, repeat or be lost', () => {
  test("Router's Gateway knows an ack by a number alone, which the port derives from the request", async () => {
    const { on, driver } = await loadEvmFixture('router');
    const [first, second] = [
      await driver.ackOfNewRequest(),
      await driver.ackOfNewRequest({}, { destChainId: '10' }),
    ];
    const ackAs = (ack: typeof first, ackId: bigint) => {
      const payload = [ack.requestId, ackId, ack.destChainId, ack.sender, ack.data, ack.success];
      return routerOf(on).iAck(valset, signed(routerAckHash(ack, ackId)), payload as never, '');
    };

    await ackAs(first, 9n);
    await expect(ackAs(second, 9n)).rejects.toThrow('C06');
    await driver.settle({ type: 'acks', items: [second] });
    await driver.settle({ type: 'acks', items: [second] });
    expect(await on.probe.acked()).toHaveLength(2);
  });

  test.for(KINDS)(
    'on %s a reply sent from a handler has an id and an ack of its own',
    async (kind) => {
      const { on, driver } = await loadEvmFixture(kind);
      const earlier = await driver.ackOfNewRequest();
      await on.probe.setMode('reply');
      const delivery = await driver.delivery({ requestId: earlier.requestId + 1n });
      expect(await driver.deliver(delivery)).toMatchObject({ success: true });
      const reply = (await driver.records('request')).at(-1);

      await driver.settle({ type: 'acks', items: [{ ...earlier, requestId: reply.requestId }] });
      await driver.settle({ type: 'acks', items: [earlier] });
      expect(reply).toMatchObject({ destChainId: REMOTE_CHAIN });
      expect((await on.probe.acked()).map(({ requestId }) => requestId)).toEqual([
        reply.requestId,
        earlier.requestId,
      ]);
    },
  );

  test("Router's Gateway spends an ack that reverts, so the port warns of it first", async () => {
    const { on, driver } = await loadEvmFixture('router');
    const ack = await driver.ackOfNewRequest();
    await on.probe.setMode('revert');

    expect(await driver.settle({ type: 'acks', items: [ack] })).toMatchObject({
      forecasts: [{ result: 'fails' }],
    });
    expect(await on.port.ackStates([ack])).toEqual(['done']);
    expect(await on.port.nudge({ ack }, on.courier.address)).toBeUndefined();
  });
});

describe('signatures for one gateway', () => {
  test.for([
    ['router', true],
    ['trestle', false],
  ] as const)('rotate a %s gateway on another chain: %s', async ([kind, ready]) => {
    const { on } = await loadEvmFixture(kind);
    const twin = await startEvmGateway(kind, valset, '31338');
    const rotation = { type: 'rotation' as const, next: { ...valset, valsetNonce: 2n } };
    const signatures = signaturesOver(on.port.hash(rotation), SOLE_VALIDATOR);

    expect(twin.port.address).toBe(on.port.address);
    expect(await twin.port.prepare(rotation, valset, signatures, on.courier.address)).toMatchObject(
      { ready },
    );
  });

  test('do not deliver again on a TrestleGateway redeployed with the same keys', async () => {
    const { on, driver } = await loadEvmFixture('trestle');
    const transaction = await prepared(driver, deliveries(await driver.delivery()));
    const twin = await new TrestleGateway__factory(on.owner).deploy(on.owner, valset, 1);

    const replayed = await on.chain.simulate(
      { ...transaction, to: addressOf(twin) } as never,
      on.courier.address,
    );
    expect(describeRevert(replayed.data, TrestleGateway__factory.abi)).toMatch(/^SignerUnknown/);
  });
});

test.for(KINDS)('a huge answer on %s leaves an outcome that an ack can carry', async (kind) => {
  const { on, driver } = await loadEvmFixture(kind);
  await on.probe.setMode('flood');
  const outcome = await driver.deliver(await driver.delivery({ gasLimit: 1_000_000n }));

  expect(dataLength(outcome.data)).toBeLessThanOrEqual(64 + 4096);
  // Router's Gateway cannot undo the handler, so there it must stay a success.
  expect(outcome.success).toBe(kind === 'router');
  expect(await on.probe.received()).toHaveLength(outcome.success ? 1 : 0);
});

test.for(KINDS)("Router's DelayASM delays, accepts and rejects on %s", async (kind) => {
  const { on, driver } = await loadEvmFixture(kind);
  const module = await new DelayASM__factory(on.owner).deploy(on.gateway, DELAY_SECONDS, '');
  const accepted = await driver.delivery({ module: addressOf(module) });
  const { timestampSec, sender, srcChainId, payload, handler } = accepted;
  const types = ['uint256', 'uint256', 'string', 'string', 'bytes', 'address'];
  await module.rejectRequest(
    keccak256(coder.encode(types, [8, timestampSec, sender, srcChainId, payload, handler])),
  );

  expect(await driver.prepare(deliveries(accepted))).toMatchObject({
    forecasts: [{ result: 'deferred', reason: 'Transaction needs to be delayed' }],
  });
  expect(await driver.deliver({ ...accepted, requestId: 8n })).toMatchObject({ success: false });
  await on.advance(DELAY_SECONDS);
  expect(await driver.deliver(accepted)).toMatchObject({ success: true });
  expect(await on.probe.received()).toHaveLength(1);
});
