import { Args } from '@massalabs/massa-web3';
import { encodeCall, untypedClient } from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { MAS } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';
import { describe, expect, test } from 'vitest';

import { deployModels, fixturePath } from './setup.ts';

describe('who may call', () => {
  test('init runs once', async () => {
    const { model, owner, stranger } = await deployModels();

    expect(() => model.call('constructor', [stranger])).toThrow('already initialised');
    expect(model.query('ownerAddress')).toBe(owner);
    expect(model.query('contractInfo')).toEqual({ name: 'model', version: 1 });
  });

  test('nobody can initialise a contract that its deployer did not', async () => {
    const { chain, model, stranger } = await deployModels();
    for (const key of chain.storageKeys(model.address))
      chain.setStorage(model.address, key, undefined);

    expect(() => model.call('constructor', [stranger], { from: stranger })).toThrow(
      'Only the deployer',
    );
  });

  test('a scheduled method runs by message, with its arguments, and for nobody else', async () => {
    const { chain, model, other } = await deployModels();
    const args = new Args().addU64(1n).serialize();

    expect(() => model.call('tick', [1n])).toThrow('Only the contract itself');
    expect(() => other.call('forward', [model.address, 'tick', args, 0n])).toThrow(
      'Only the contract itself',
    );

    model.call('deposit', [], { coins: MAS });
    model.call('addLater', [7n]);
    chain.advance({ periods: 3 });
    expect(model.query('tally')).toBe(7n);
  });

  test('a gateway method takes calls from the gateway alone', async () => {
    const { model, gateway } = await deployModels();

    expect(() => model.call('deliver', [1n])).toThrow('Only the gateway');
    model.call('deliver', [2n], { from: gateway });
    expect(model.query('tally')).toBe(2n);
  });

  test.each(
    [
      'writes a container',
      'writes by the SDK',
      'sends coins',
      'emits',
      'calls an exec method',
      'sends a message',
      'emits by the SDK',
    ].map((what, how) => [what, how]),
  )('a query that %s is refused, in an operation too', async (_, how) => {
    const { model, other } = await deployModels();

    expect(() => model.query('cheat', how, other.address)).toThrow('A query cannot write');
    expect(() => model.call('cheat', [how, other.address], { coins: 0n })).toThrow(
      'A query cannot write',
    );
  });

  test('a query refuses coins, which it could not return', async () => {
    const { model } = await deployModels();

    expect(() => model.call('tally', [], { coins: 1n })).toThrow('A query takes no coins');
  });
});

describe('reuse', () => {
  test('base classes and components add entry points, and an override replaces one', async () => {
    const { model } = await deployModels();

    expect(model.call('add', [3n]).result).toBe(3n);
    expect(model.query('greeting')).toBe('derived');
  });

  test('the module exports what the ABI lists and the runtime, and nothing else', async () => {
    const { abi, bytecode } = await compileContract(fixturePath('model'));
    const exported = WebAssembly.Module.exports(new WebAssembly.Module(bytecode))
      .map(({ name }) => name)
      .filter((name) => !/^(__|memory$)/.test(name));

    expect(exported.sort()).toEqual(abi.methods.map(({ name }) => name).sort());
    expect(exported).not.toContain('hidden');
    expect(exported).not.toContain('helper');
  });

  test('a remote calls another contract by its class or by an interface', async () => {
    const { model, other } = await deployModels();

    expect(model.call('addAt', [other.address, 4n]).result).toBe(4n);
    expect([model.query('tally'), other.query('tally')]).toEqual([0n, 4n]);
    expect(model.query('greetingAt', other.address)).toBe('derived MOD');
  });
});

describe('upgrades', async () => {
  const successor = await compileContract(fixturePath('successor'));
  const reason = (text) => encodeCall(successor.abi, 'migrate', [text]).parameter;

  test('the owner replaces the code, and migrate sees the old version and storage', async () => {
    const { chain, model, owner } = await deployModels();
    const before = chain.balanceOf(model.address);

    await (await model.client()).upgrade(successor.bytecode, reason('audit'));

    const upgraded = untypedClient(await providerFor(chain), model.address, successor.abi);
    expect(await upgraded.migratedFor()).toBe('audit from 1');
    expect(await upgraded.ownerAddress()).toBe(owner);
    expect(await upgraded.contractInfo()).toEqual({ name: 'model', version: 2 });
    expect(chain.balanceOf(model.address)).toBeGreaterThanOrEqual(before);
  });

  test('an upgrade to larger code is paid for by the owner, to the nanoMAS', async () => {
    const { chain, compiled, model, owner } = await deployModels();
    // A custom section, of 2^16 bytes with an empty name, pads the module.
    const padding = [0, 0x80, 0x80, 4, ...new Uint8Array(2 ** 16)];
    const larger = Uint8Array.from([...successor.bytecode, ...padding]);
    const before = chain.balanceOf(owner);

    model.call('upgrade', [larger, reason('x')]);

    const addedBytes =
      larger.length - compiled.bytecode.length + 4 + 'origin'.length + 'x from 1'.length;
    expect(before - chain.balanceOf(owner)).toBe(BigInt(addedBytes) * 100_000n);
    expect(chain.balanceOf(model.address)).toBe(0n);
  });

  test('a refused upgrade leaves the old code in place', async () => {
    const { chain, compiled, model, stranger } = await deployModels();
    const foreign = await compileContract(fixturePath('containers'));
    const none = new Uint8Array();
    const upgrade = (code, args, options?) => () => model.call('upgrade', [code, args], options);

    expect(upgrade(successor.bytecode, reason('x'), { from: stranger })).toThrow('Only the owner');
    expect(upgrade(successor.bytecode, reason(''))).toThrow('Give a reason');
    expect(upgrade(foreign.bytecode, none)).toThrow('Cannot migrate "model" to "containers"');
    expect(upgrade(compiled.bytecode, none)).toThrow('Cannot migrate version 1 to version 1');
    expect(upgrade(Uint8Array.of(1, 2, 3), none)).toThrow();
    expect(() => model.call('migrate', [], { coins: MAS })).toThrow('Only the contract itself');
    expect(chain.bytecode(model.address)).toEqual(compiled.bytecode);
  });

  test('a contract that does not authorise upgrades has no such entry point', async () => {
    const { abi } = await compileContract(fixturePath('containers'));

    expect(abi.methods.map(({ name }) => name)).not.toContain('upgrade');
  });
});
