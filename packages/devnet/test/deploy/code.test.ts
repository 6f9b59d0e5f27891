import { join } from 'node:path';

import {
  GatewayUpgradeable__factory,
  ValsetUpdate__factory,
  XERC20__factory,
} from '@trestle/contracts-evm';
import { loadCompilation } from '@trestle/contracts-evm/compilation';
import { defineApp, evmContract, massaContract, verify, xerc20 } from '@trestle/deploy';
import { encodeCall, untypedClient } from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { AbiCoder } from 'ethers';
import { describe, expect, test } from 'vitest';

import { CHAINS, configWith, startWorld, TOKEN } from './world.ts';

const verdictsOf = async (world, config) =>
  (await verify(config, world.optionsFor(config, {}))).verdicts;

describe('behind a proxy', () => {
  /** Router's Gateway as a team's own contract. `suffix` changes the build, and `edit` its storage layout. */
  function build(suffix = '', edit = (storage) => storage) {
    const { abi, bytecode, connect, prototype } = GatewayUpgradeable__factory;
    const evm = evmContract(
      { name: 'Mine__factory', abi, bytecode: bytecode + suffix, connect, prototype },
      {
        args: () => [],
        libraries: [ValsetUpdate__factory],
        initialize: ({ config: { valset } }, write) =>
          write.initialize('kept', valset.validators, valset.powers, 1),
        async compilation() {
          const compiled = await loadCompilation('GatewayUpgradeable');
          const { storageLayout: layout } = compiled;
          return { ...compiled, storageLayout: { ...layout, storage: edit(layout.storage) } };
        },
      },
    );
    return configWith({
      chains: { alpha: { ...CHAINS.alpha, gateway: 'none' } },
      apps: { mine: defineApp({ kind: 'mine', evm }) },
    });
  }

  test('a changed contract is reported, and upgraded only on request and with its layout kept', async () => {
    const world = await startWorld(build());
    const before = (await world.deploy(build())).record.chains.alpha.contracts.mine;
    const next = build('00', (storage) => [
      ...storage,
      { ...storage.at(-1), label: 'added', slot: '9999' },
    ]);
    expect(await world.deploy(next)).toMatchObject({
      sent: 0,
      changed: [{ chain: 'alpha', contract: 'mine', upgradeable: true }],
    });

    const shifted = build('00', (storage) =>
      storage.map((item) => (item.label === 'eventNonce' ? { ...item, slot: '9999' } : item)),
    );
    await expect(world.deploy(shifted, { upgrade: ['mine'] })).rejects.toThrow(
      /storage layout has changed.*eventNonce/,
    );
    await expect(world.deploy(next, { upgrade: ['mien'] })).rejects.toThrow('Did you mean "mine"?');

    const { sent, record } = await world.deploy(next, { upgrade: ['alpha.mine'] });
    const after = record.chains.alpha.contracts.mine;
    expect([sent, after.address]).toEqual([2, before.address]);
    expect(after.implementation.address).not.toBe(before.implementation.address);
    expect(await (await world.contracts(next)).alpha.mine.chainId()).toBe('kept');
    expect(await world.deploy(next, { upgrade: ['mine'] })).toMatchObject({ sent: 0, changed: [] });
    expect(await world.check(next)).toEqual([]);
  });
});

describe('on Massa', () => {
  async function build(version: number, suffix: number[] = []) {
    const source = `
      import { Item } from '@trestle/massa-std/assembly';
      @contract({ name: 'box', version: ${version} })
      export class Box {
        stored: Item<u64> = new Item<u64>('stored');
        @init create(start: u64): void { this.stored.save(start); }
        @migrate migrate(added: u64): void { this.stored.save(this.stored.load() + added); }
        @query value(): u64 { return this.stored.load(); }
        authorizeUpgrade(): void {}
      }`;
    const { abi, bytecode } = await compileContract(
      join(import.meta.dirname, '../../../../contracts-massa/test/assembly/box.ts'),
      { source },
    );
    const massa = massaContract(
      function (provider, address) {
        return untypedClient(provider, address, abi);
      },
      {
        bytecode: Uint8Array.of(...bytecode, ...suffix),
        init: () => encodeCall(abi, 'constructor', [40n]),
        migrate: () => encodeCall(abi, 'migrate', [2n]),
      },
    );
    return configWith({
      chains: { massa: { ...CHAINS.massa, gateway: 'none' } },
      apps: { box: defineApp({ kind: 'box', massa }) },
    });
  }

  test('an upgrade needs a higher version, and migrates once', async () => {
    const [first, second] = [await build(1), await build(2)];
    const world = await startWorld(first);
    const { contracts } = await world.deploy(first);
    expect(await verdictsOf(world, second)).toMatchObject([{ result: 'different' }]);
    await expect(world.deploy(await build(1, [0]), { upgrade: ['box'] })).rejects.toThrow(
      'it has version 1, and the build has 1',
    );

    expect(await world.deploy(second, { upgrade: ['box'] })).toMatchObject({ sent: 1, contracts });
    expect(await world.deploy(second, { upgrade: ['box'] })).toMatchObject({
      sent: 0,
      changed: [],
    });
    expect(await (await world.contracts(second)).massa.box.value()).toBe(42n);
    expect(await verdictsOf(world, second)).toMatchObject([{ result: 'match' }]);
  });
});

/** Makes the record say that a contract came from an earlier build. */
function age({ store }, chain: string, app: string) {
  const record = store.readRecord('test');
  record.chains[chain].contracts[app].buildHash = '0x00';
  const writer = store.lock('test');
  writer.writeRecord(record);
  writer.close();
}

test('fixed code is replaced on request, and everything is pointed at the new contract', async () => {
  const config = configWith();
  const world = await startWorld(config);
  const old = (await world.deploy(config)).contracts;
  age(world, 'alpha', 'gateway');
  age(world, 'massa', 'token');
  await expect(world.deploy(config, { upgrade: ['gateway'] })).rejects.toThrow(
    'deployed as fixed code',
  );

  const { contracts, record } = await world.deploy(config, { replace: ['gateway', 'token'] });
  const { alpha } = await world.contracts(config);
  expect([contracts.alpha.token, contracts.massa.gateway]).toEqual([
    old.alpha.token,
    old.massa.gateway,
  ]);
  expect(record.chains.alpha.retiredGateways).toMatchObject([{ address: old.alpha.gateway }]);
  expect(record.chains.massa.retired).toMatchObject([{ app: 'token', address: old.massa.token }]);
  expect((await alpha.token.gatewayContract()).toLowerCase()).toBe(contracts.alpha.gateway);
  expect(await alpha.token.ourContractOnChains('massa:77')).toBe(contracts.massa.token);
  expect(await alpha.gateway.nextRequestId()).toBeGreaterThan(2n ** 40n);
  expect(await world.check(config)).toEqual([]);
});

test("verify gives a block explorer's input, and notices one changed byte", async () => {
  const config = configWith({
    chains: { alpha: CHAINS.alpha },
    apps: { token: xerc20({ ...TOKEN, initialSupply: {} }) },
  });
  const world = await startWorld(config);
  const { token, gateway } = (await world.deploy(config)).contracts.alpha;
  const [, { explorer }] = await verdictsOf(world, config);
  const given = AbiCoder.defaultAbiCoder().decode(
    XERC20__factory.createInterface().deploy.inputs,
    explorer.constructorArguments,
  );
  expect([given[1], given[4].toLowerCase()]).toEqual(['TST', gateway]);
  expect(explorer.input.sources[explorer.contractName.split(':')[0]].content).toContain(
    'contract XERC20 is',
  );

  const code = await world.alpha.node.codeAt(token);
  await world.alpha.rpc.request('hardhat_setCode', [token, `0x61${code.slice(4)}`]);
  expect(await verdictsOf(world, config)).toMatchObject([
    { result: 'match' },
    { result: 'different' },
  ]);
  expect(await world.check(config)).toContainEqual(
    expect.objectContaining({ contract: 'token', field: 'code' }),
  );
});
