import config from '@trestle/deploy/trestle.config';
import { getRequestMetadata } from '@trestle/protocol';
import { hexlify } from 'ethers';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { loadNetwork } from '../../src/index.ts';

const uint = (bits: bigint) => fc.bigInt({ min: 0n, max: 2n ** bits - 1n });

/** In the order of the function's parameters. */
const fields = fc.record({
  destGasLimit: uint(64n),
  destGasPrice: uint(64n),
  ackGasLimit: uint(64n),
  ackGasPrice: uint(64n),
  relayerFees: uint(128n),
  ackType: fc.integer({ min: 0, max: 3 }),
  isReadCall: fc.boolean(),
  asmAddress: fc.string({ unit: 'grapheme', maxLength: 60 }),
});

test('getRequestMetadata gives the same bytes in Solidity, AssemblyScript and TypeScript', async () => {
  const net = await loadNetwork(config);

  await fc.assert(
    fc.asyncProperty(fields, async (given) => {
      const expected = getRequestMetadata(given);
      expect(await net.alpha.readCall.getRequestMetadata(...Object.values(given))).toBe(expected);
      expect(hexlify(await net.massa.readCall.getRequestMetadata(...Object.values(given)))).toBe(
        expected,
      );
    }),
    { seed: 50, numRuns: 40 },
  );
});

test('all three refuse an ack type that does not exist', async () => {
  const net = await loadNetwork(config);
  const given = [0n, 0n, 0n, 0n, 0n, 4, false, ''] as const;

  expect(() => getRequestMetadata({ ackType: 4 })).toThrow('ack type');
  await expect(net.alpha.readCall.getRequestMetadata(...given)).rejects.toThrow('InvalidAckType');
  await expect(net.massa.readCall.getRequestMetadata(...given)).rejects.toThrow('ack type');
});
