import { send } from '@trestle/chains';
import { describe, expect, test } from 'vitest';

import { type Driver, REMOTE_DAPP, validatorKeys, valsetFor } from './driver.ts';
import { DELAY_SECONDS, PROBE_ROUTE_TOKENS } from './fixture.ts';

/** What Trestle's own gateways add to Router's: lists under one set of signatures, kept acks and refunds. */
export function describeOwnGatewayBehaviour(current: () => Driver): void {
  describe('beyond Router', () => {
    test('each item of a list ends in its own way', async () => {
      const driver = current();
      const { on } = driver;
      const done = await driver.delivery({ requestId: 1n, payload: '0x01' });
      await driver.deliver(done);
      const items = [
        done,
        { ...done, requestId: 2n, handler: on.nowhere },
        { ...done, requestId: 3n, payload: '0x03', module: on.delayModule },
        { ...done, requestId: 4n, module: on.nowhere },
        { ...done, requestId: 5n, payload: '0x05' },
      ];

      await driver.settle({ type: 'deliveries', items });
      expect(await on.port.deliveryStates(items)).toEqual([
        'done',
        'done',
        'absent',
        'done',
        'done',
      ]);

      await on.advance(DELAY_SECONDS);
      await driver.settle({ type: 'deliveries', items });
      expect((await on.probe.received()).map(({ payload }) => payload)).toEqual([
        '0x01',
        '0x05',
        '0x03',
      ]);
      const failures = (await driver.records('outcome')).filter(({ success }) => !success);
      expect(failures.map(({ requestId }) => requestId).toSorted()).toEqual([2n, 4n]);
    });

    test('a failed ack is kept, and anyone can retry it once it would succeed', async () => {
      const driver = current();
      const { on } = driver;
      const ack = await driver.ackOfNewRequest();
      await on.probe.setMode('revert');
      await driver.settle({ type: 'acks', items: [ack] });
      expect(await on.port.ackStates([ack])).toEqual(['retryable']);
      expect(await on.port.nudge({ ack }, on.courier.address)).toBeUndefined();

      await on.probe.setMode('accept');
      await on.advance(1);
      await send(on.chain, on.courier, await on.port.nudge({ ack }, on.courier.address));
      await on.advance(96);

      expect(await on.port.ackStates([ack])).toEqual(['done']);
      expect(await on.probe.acked()).toHaveLength(1);
      expect(await driver.records('ack')).toMatchObject([{ handled: false }, { handled: true }]);
    });

    test('the routeAmount of a refused request comes back once', async () => {
      const driver = current();
      const routed = { routeAmount: 40n, routeRecipient: REMOTE_DAPP };
      const ack = {
        ...(await driver.ackOfNewRequest({ success: false }, routed)),
        routeRefund: 40n,
      };
      const other = await driver.ackOfNewRequest();

      await driver.settle({ type: 'acks', items: [ack] });
      await driver.settle({ type: 'acks', items: [ack, other] });

      expect(await driver.on.routeBalanceOf(driver.on.probe.address)).toBe(PROBE_ROUTE_TOKENS);
      expect(await driver.on.probe.acked()).toHaveLength(2);
    });

    test('validators can be replaced during a pause', async () => {
      const driver = current();
      const next = valsetFor(validatorKeys(1, 'successor'), [], 2n);
      await driver.on.setPaused(true);
      await driver.settle({ type: 'rotation', next });

      expect(await driver.on.port.state()).toMatchObject({ paused: true, valset: next });
    });
  });
}
