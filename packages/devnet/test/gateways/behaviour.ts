import { send } from '@trestle/chains';
import {
  AckType,
  decodeRequestMetadata,
  encodeRequestPacket,
  getRequestMetadata,
} from '@trestle/protocol';
import { AbiCoder } from 'ethers';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';

import { Driver, REMOTE_CHAIN, REMOTE_DAPP, validatorKeys, valsetFor } from './driver.ts';
import {
  DELAY_SECONDS,
  type GatewayFixture,
  LIFETIME_SECONDS,
  PROBE_ROUTE_TOKENS,
  type StartFixture,
} from './fixture.ts';
import { describeOwnGatewayBehaviour } from './own-behaviour.ts';

const keys = validatorKeys(3);
const [half, third, sixth] = keys as [(typeof keys)[0], (typeof keys)[0], (typeof keys)[0]];
const valset = valsetFor(keys, [3, 2, 1]);

/** What every gateway promises, whatever its chain. */
export function describeGatewayBehaviour(
  name: string,
  start: StartFixture,
  { isRouter = false } = {},
): void {
  describe(name, () => {
    let on: GatewayFixture;
    let driver: Driver;
    beforeAll(async () => {
      on = await start(valset);
      driver = new Driver(on, keys);
    });
    beforeEach(async () => {
      await on.reset();
      await on.advance(1); // A snapshot's last block is older than the clock.
    });

    const oneDelivery = async () => ({
      type: 'deliveries' as const,
      items: [await driver.delivery()],
    });

    if (!isRouter) describeOwnGatewayBehaviour(() => driver);

    describe('sending', () => {
      test('a request is recorded as it was sent, under a new id', async () => {
        const metadata = getRequestMetadata({ destGasLimit: 123n, asmAddress: REMOTE_DAPP });
        const packet = encodeRequestPacket({ handler: REMOTE_DAPP, payload: '0xc0ffee' });
        const first = await driver.send();
        const second = await driver.send({ metadata, packet });

        expect(second).toMatchObject({
          srcChainId: on.chain.id,
          destChainId: REMOTE_CHAIN,
          sender: on.probe.address,
          version: 1n,
          routeAmount: 0n,
          metadata,
          packet,
        });
        expect(second.requestId).toBeGreaterThan(first.requestId);
        expect(second.timeSec).toBeGreaterThanOrEqual(first.timeSec);
      });

      test('a cursor goes on where its page ended', async () => {
        await driver.send();
        const { cursor } = await on.port.scan();
        const { requestId } = await driver.send();

        expect((await on.port.scan({ cursor })).records).toMatchObject([
          { type: 'request', requestId },
        ]);
      });

      test.for(Object.entries(AckType))(
        'validators are told of ack type %s',
        async ([, ackType]) => {
          const { metadata } = await driver.send({ metadata: getRequestMetadata({ ackType }) });

          expect(decodeRequestMetadata(metadata)?.ackType).toBe(ackType);
        },
      );

      test('the quoted fee is enough, less is refused, and the owner collects it', async () => {
        const fee = 2_000_000_000n;
        await on.setSendFee(fee);
        expect(await on.sendFee()).toBe(fee);

        await expect(driver.send({ underpay: true })).rejects.toThrow();
        await driver.send();
        await driver.send();
        const before = await on.chain.balanceOf(on.courier.address);
        await on.withdrawFeesTo(on.courier.address);

        expect(await driver.records('request')).toHaveLength(2);
        expect((await on.chain.balanceOf(on.courier.address)) - before).toBe(2n * fee);
      });

      test('setDappMetadata names a fee payer for its caller', async () => {
        await on.setSendFee(5n);
        await on.probe.setDappMetadata('treasury');
        await on.advance(1);

        expect(await driver.records('fee-payer')).toMatchObject([
          { dapp: on.probe.address, feePayer: 'treasury' },
        ]);
      });
    });

    describe('delivering', () => {
      test('the handler runs, and its answer is wrapped once', async () => {
        const delivery = await driver.delivery();
        expect(await on.port.deliveryStates([delivery])).toEqual(['absent']);

        const data = AbiCoder.defaultAbiCoder().encode(['bytes'], ['0x1234']);
        expect(await driver.deliver(delivery)).toMatchObject({ success: true, data });
        expect(await on.probe.received()).toEqual([
          { sender: REMOTE_DAPP, srcChainId: REMOTE_CHAIN, payload: '0x1234' },
        ]);
        expect(await on.port.deliveryStates([delivery])).toEqual(['done']);
      });

      test('a replayed transaction does not run the handler again', async () => {
        const batch = await oneDelivery();
        const { transaction } = await driver.settle(batch);
        await send(on.chain, on.courier, transaction).catch(
          () => 'Reverting is as good as skipping.',
        );
        await on.advance(96);

        expect(await on.probe.received()).toHaveLength(1);
        expect(await driver.records('outcome')).toHaveLength(1);
        expect(await driver.prepare(batch)).toMatchObject({
          forecasts: [{ result: 'already-done' }],
        });
      });

      test('the same id from another chain is another request', async () => {
        await driver.deliver(await driver.delivery());
        await driver.deliver(await driver.delivery({ srcChainId: '10' }));

        expect(await on.probe.received()).toHaveLength(2);
      });

      test.for(['revert', 'burn-gas'] as const)(
        'a handler set to %s fails for good, and blocks nothing',
        async (mode) => {
          const delivery = await driver.delivery();
          await on.probe.setMode(mode);
          expect(await driver.deliver(delivery)).toMatchObject({ success: false });

          await on.probe.setMode('accept');
          await driver.deliver(delivery);
          await driver.deliver(await driver.delivery({ requestId: 8n, payload: '0x08' }));
          expect(await on.probe.received()).toMatchObject([{ payload: '0x08' }]);
        },
      );

      test('a handler with no code is a failure', async () => {
        expect(await driver.deliver(await driver.delivery({ handler: on.nowhere }))).toMatchObject({
          success: false,
        });
      });
    });

    describe('acknowledging', () => {
      test.for([true, false])(
        'the sender learns of an outcome with success %s, once',
        async (success) => {
          const ack = await driver.ackOfNewRequest({ success });
          expect(await on.port.ackStates([ack])).toEqual(['absent']);

          await driver.settle({ type: 'acks', items: [ack] });
          await driver.settle({ type: 'acks', items: [{ ...ack, success: !success }] });

          expect(await on.probe.acked()).toEqual([
            { requestId: ack.requestId, success, data: '0xabcd' },
          ]);
          expect(await driver.records('ack')).toMatchObject([
            { requestId: ack.requestId, handled: true },
          ]);
          expect(await on.port.ackStates([ack])).toEqual(['done']);
        },
      );

      test('acks from two chains, and a reply with the same id, do not collide', async () => {
        const first = await driver.ackOfNewRequest();
        const second = await driver.ackOfNewRequest({}, { destChainId: '10' });

        await driver.settle({ type: 'acks', items: [first] });
        await driver.deliver(await driver.delivery({ requestId: first.requestId }));
        await driver.settle({ type: 'acks', items: [second] });

        expect(await on.probe.acked()).toHaveLength(2);
        expect(await on.probe.received()).toHaveLength(1);
      });
    });

    describe('validators', () => {
      test('weight counts, not heads', async () => {
        const batch = await oneDelivery();
        expect((await on.port.state()).valset).toEqual(valset);

        for (const signers of [[], [half], [third, sixth]]) {
          expect(await driver.prepare(batch, signers)).toMatchObject({
            ready: false,
            cause: 'reverted',
          });
        }
        expect(await driver.prepare(batch, [half, third])).toMatchObject({ ready: true });
        expect(await driver.prepare(batch, [sixth, half])).toMatchObject({ ready: true });
      });

      test('a rotation hands over at once', async () => {
        const successors = validatorKeys(2, 'successor');
        const next = valsetFor(successors, [], 2n);
        await driver.settle({ type: 'rotation', next });
        const batch = await oneDelivery();

        expect((await on.port.state()).valset).toEqual(next);
        expect(await driver.prepare(batch, keys, valset)).toMatchObject({
          ready: false,
          cause: 'stale-valset',
        });
        expect(await driver.prepare(batch, keys)).toMatchObject({ ready: false });
        expect(await driver.deliver(batch.items[0], successors)).toMatchObject({ success: true });
      });

      test('a rotation needs a quorum, a higher nonce, and enough power', async () => {
        const next = valsetFor([sixth], [], 2n);
        const refused = { ready: false, cause: 'reverted' };

        expect(await driver.prepare({ type: 'rotation', next }, [sixth])).toMatchObject(refused);
        expect(
          await driver.prepare({ type: 'rotation', next: { ...next, valsetNonce: 1n } }),
        ).toMatchObject(refused);
        expect(
          await driver.prepare({ type: 'rotation', next: { ...next, powers: [5n] } }),
        ).toMatchObject(refused);
      });
    });

    test('a pause holds back sends, deliveries and acks, and loses none', async () => {
      const acks = { type: 'acks' as const, items: [await driver.ackOfNewRequest()] };
      const deliveries = await oneDelivery();
      await on.setPaused(true);

      expect((await on.port.state()).paused).toBe(true);
      await expect(driver.send()).rejects.toThrow();
      expect(await driver.prepare(deliveries)).toMatchObject({ ready: false, cause: 'paused' });
      expect(await driver.prepare(acks)).toMatchObject({ ready: false, cause: 'paused' });

      await on.setPaused(false);
      await driver.settle(deliveries);
      await driver.settle(acks);
      expect(await on.probe.received()).toHaveLength(1);
      expect(await on.probe.acked()).toHaveLength(1);
    });

    describe('routeAmount', () => {
      const routed = { routeAmount: 40n, routeRecipient: REMOTE_DAPP };

      test('a send burns it, and needs a recipient and the balance', async () => {
        await expect(driver.send({ ...routed, routeRecipient: '' })).rejects.toThrow();
        await expect(
          driver.send({ ...routed, routeAmount: PROBE_ROUTE_TOKENS + 1n }),
        ).rejects.toThrow();

        expect(await driver.send(routed)).toMatchObject(routed);
        expect(await on.routeBalanceOf(on.probe.address)).toBe(PROBE_ROUTE_TOKENS - 40n);
      });

      test.for(['accept', 'revert', 'veto'] as const)(
        'a delivery that ends in %s mints it once',
        async (end) => {
          const module = end === 'veto' ? on.delayModule : '';
          const delivery = await driver.delivery({
            routeAmount: 40n,
            routeRecipient: on.stranger,
            module,
          });
          await (end === 'veto' ? on.veto(delivery) : on.probe.setMode(end));

          expect(await driver.deliver(delivery)).toMatchObject({ success: end === 'accept' });
          await driver.deliver(delivery);
          expect(await on.routeBalanceOf(on.stranger)).toBe(40n);
          expect(await on.routeSupply()).toBe(PROBE_ROUTE_TOKENS + 40n);
        },
      );

      test('so the ack of a failed delivery does not refund it', async () => {
        await driver.settle({
          type: 'acks',
          items: [await driver.ackOfNewRequest({ success: false }, routed)],
        });

        expect(await on.probe.acked()).toHaveLength(1);
        expect(await on.routeBalanceOf(on.probe.address)).toBe(PROBE_ROUTE_TOKENS - 40n);
      });
    });

    describe('security modules', () => {
      test('"retry later" records and mints nothing, and the request runs after the delay', async () => {
        const delivery = await driver.delivery({
          module: on.delayModule,
          routeAmount: 5n,
          routeRecipient: on.stranger,
        });

        expect(await driver.deliver(delivery)).toBeUndefined();
        expect(await on.port.deliveryStates([delivery])).toEqual(['absent']);
        expect(await on.routeBalanceOf(on.stranger)).toBe(0n);

        await on.advance(DELAY_SECONDS);
        expect(await driver.deliver(delivery)).toMatchObject({ success: true });
        expect(await on.routeBalanceOf(on.stranger)).toBe(5n);
      });

      test('a veto fails that request alone, without running its handler', async () => {
        const vetoed = await driver.delivery({ module: on.delayModule });
        await on.veto(vetoed);
        await on.advance(DELAY_SECONDS);

        expect(await driver.deliver(vetoed)).toMatchObject({ success: false });
        expect(await driver.deliver({ ...vetoed, requestId: 8n, payload: '0x08' })).toMatchObject({
          success: true,
        });
        expect(await on.probe.received()).toMatchObject([{ payload: '0x08' }]);
      });

      test('a request runs before its expiry, and fails after it', async () => {
        const fresh = await driver.delivery({ module: on.expiryModule });
        expect(await driver.deliver(fresh)).toMatchObject({ success: true });

        await on.advance(LIFETIME_SECONDS);
        expect(await driver.deliver({ ...fresh, requestId: 8n })).toMatchObject({ success: false });
        expect(await on.probe.received()).toHaveLength(1);
      });
    });
  });
}
