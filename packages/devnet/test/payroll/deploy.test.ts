import { loadCompilation } from '@trestle/contracts-evm/compilation';
import { defineConfig, routerPay } from '@trestle/deploy';
import { storageConflicts, storageOf } from '@trestle/deploy/engine/storage-layout';
import config from '@trestle/deploy/trestle.config';
import { id } from 'ethers';
import { expect, test } from 'vitest';

import { driftOf } from '../drift.ts';
import released from './router-pay-layout-v1.json' with { type: 'json' };
import { ALPHA, Payroll, tokens } from './world.ts';

const withApps = (apps) =>
  defineConfig({ ...config.input, apps: { ...config.input.apps, ...apps } });

/** The default config with another build of RouterPay.sol, whose variables `edit` changes. */
function rebuilt(edit) {
  const app = config.input.apps.routerPay;
  const bytecode = `${app.evm.bytecode}00`;
  async function compilation() {
    const compiled = await loadCompilation('RouterPay');
    return {
      ...compiled,
      storageLayout: { ...compiled.storageLayout, storage: edit(compiled.storageLayout.storage) },
    };
  }
  return withApps({
    routerPay: { ...app, evm: { ...app.evm, bytecode, buildHash: id(bytecode), compilation } },
  });
}

test('RouterPay.sol can still read the storage of its first release', async () => {
  expect(released.variables).toHaveLength(3);
  expect(storageConflicts(released, storageOf(await loadCompilation('RouterPay')))).toEqual([]);
});

test('an upgrade is refused if it moves a variable, and otherwise keeps a request under way', async () => {
  const pay = await Payroll.load();
  const { net } = pay;
  const { id: streamId } = pay.create();
  await net.advance({ days: 1 });
  net.faults.hold();
  await pay.ask('alpha', streamId, { chainId: ALPHA, max: 5n });
  const implementation = () => net.record.chains.alpha.contracts.routerPay.implementation.address;
  const before = implementation();

  const upgrade = { upgrade: ['alpha.routerPay'] };
  const shifted = rebuilt((variables) =>
    variables.map((one) => (one.label === 'token' ? { ...one, slot: '9' } : one)),
  );
  await expect(net.deploy(shifted, upgrade)).rejects.toThrow(/storage layout has changed.*token/);
  await net.deploy(
    rebuilt((variables) => [...variables, { ...variables[1], label: 'added', slot: '3' }]),
    upgrade,
  );
  await net.faults.release();
  await net.settle();

  expect(implementation()).not.toBe(before);
  expect(
    await net.alpha.routerPay.queryFilter(net.alpha.routerPay.filters.RouterPayAccepted()),
  ).toHaveLength(1);
  expect(await pay.balanceOn(ALPHA, pay.adaEvm)).toBe(5n);
});

test('check reports salary that the pool does not cover', async () => {
  const pay = await Payroll.load(tokens(50));
  pay.create();
  expect(await driftOf(pay.net)).toEqual([]);
  await pay.net.advance({ days: 1 });
  expect(await driftOf(pay.net)).toMatchObject([{ field: 'salary that the pool does not cover' }]);
});

test('a payroll in any MRC20 takes requests from EVM chains', async () => {
  const { net } = await Payroll.load();
  const { massa, alpha } = await net.deploy(
    withApps({
      plain: routerPay({ token: { address: net.massa.token.address }, chains: ['massa', 'alpha'] }),
    }),
  );
  expect([await massa.plain.chainTypeOf(ALPHA), await alpha.plain.token()]).toEqual([
    1n,
    `0x${'0'.repeat(40)}`,
  ]);
});

test('a payroll needs its hub and its token', () => {
  expect(() => withApps({ routerPay: routerPay({ token: 'token', chains: ['alpha'] }) })).toThrow(
    'exactly one Massa chain',
  );
  expect(() => withApps({ routerPay: routerPay({ token: 'readCall' }) })).toThrow(
    'not of the kind xerc20',
  );
});
