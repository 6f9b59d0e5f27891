import { defineConfig, tokenFactory, treasury } from '@trestle/deploy';
import config from '@trestle/deploy/trestle.config';
import { expect, test } from 'vitest';

import { loadNetwork } from '../../src/index.ts';

const withApps = (apps) =>
  defineConfig({ ...config.input, apps: { ...config.input.apps, ...apps } });
const withTreasury = (options) =>
  withApps({ treasury: treasury({ token: 'token', asset: 'dollar', ...options }) });

test('a deploy changes the timelock by one order, however often it runs', async () => {
  const net = await loadNetwork(config);
  const hub = net.massa.treasury;
  await net.deploy(withTreasury({ timelock: { days: 1 } }));
  expect(await hub.timelockSeconds()).toBe(86_400n);

  await net.deploy(config);
  await net.deploy(config);
  expect([await hub.timelockSeconds(), await hub.orderCount()]).toEqual([86_400n, 2n]);
  await net.advance({ days: 1 });
  expect(await hub.timelockSeconds()).toBe(0n);
});

test("a new vault gets the config's asset, fees and hub, and a factory its fee", async () => {
  const start = await loadNetwork(config);
  const asset = { beta: start.record.chains.beta.contracts.dollar.address };
  const initialFees = { gasFee: '0.001', serviceFee: '0.005' };
  const net = await start.deploy(
    withApps({
      second: treasury({ token: 'token', chains: ['massa', 'beta'], asset, initialFees }),
      tokenFactory: tokenFactory({ creationFee: '2.5' }),
    }),
  );
  const vault = net.beta.second;
  expect([await vault.gasFee(), await vault.serviceFeeOn(1000n)]).toEqual([10n ** 15n, 5n]);
  expect([(await vault.asset()).toLowerCase(), await vault.hub()]).toEqual([
    asset.beta,
    net.massa.second.address,
  ]);
  expect((await net.massa.tokenFactory.params()).creationFeeNanoMas).toBe(2_500_000_000n);
});

test.each([
  [{ asset: 'token' }, "treasury's own token"],
  [{ asset: 'dolar' }, 'dollar'],
  [{ asset: { alpha: '0x12' } }, 'address on alpha'],
  [{ token: 'dollar' }, 'not of the kind xerc20'],
  [{ chains: ['alpha', 'beta'] }, 'exactly one Massa chain'],
  [{ timelock: { days: 31 } }, 'at most 30 days'],
  [{ initialFees: { serviceFee: '1' } }, 'a share below 1'],
])('the config refuses %j', (options, reason) => {
  expect(() => withTreasury(options)).toThrow(reason);
});
