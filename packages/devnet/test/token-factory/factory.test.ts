import { MRC20 } from '@massalabs/massa-web3';
import { XERC20__factory } from '@trestle/contracts-evm';
import { FactoryTokenClient } from '@trestle/contracts-massa/factory-token';
import { checksum } from '@trestle/contracts-massa/factory-token.bytecode';
import { MAS } from '@trestle/deploy';
import config from '@trestle/deploy/trestle.config';
import { providerFor } from '@trestle/massa-vm/provider';
import { encodeRecipient } from '@trestle/protocol/transfer';
import { hexlify } from 'ethers';
import { expect, test } from 'vitest';

import { loadNetwork } from '../../src/index.ts';

const NO_POWERS = { forceTransfer: false, forceBurn: false };
const OPTIONS = { name: 'Gold', symbol: 'GLD', decimals: 6, cap: 0n, powers: NO_POWERS };

/** Account 0 owns the factory. Ada is account 1, and bob is account 2. */
async function world() {
  const net = await loadNetwork(config);
  const [owner, ada, bob] = net.chains.massa.accounts.map(({ address }) => address);
  const factory = (await net.as(1)).massa.tokenFactory;
  const tokenAs = async (index, address) =>
    new FactoryTokenClient(await providerFor(net.vm, index), address);
  async function create(subdenom = 'gold', options = {}, metadata = null) {
    await factory.createDenom(subdenom, { ...OPTIONS, ...options }, metadata);
    return tokenAs(1, await factory.tokenOf(`factory/${ada}/${subdenom}`));
  }
  const denom = `factory/${ada}/gold`;
  const metadata = {
    description: 'A gram of gold',
    denomUnits: [
      { denom, exponent: 0, aliases: ['microgram'] },
      { denom: 'gram', exponent: 6, aliases: [] },
    ],
    base: denom,
    display: 'gram',
    name: 'Gold',
    symbol: 'GLD',
  };
  return { net, factory, owner, ada, bob, denom, metadata, create, tokenAs };
}

test("a new token is an MRC20 to massa-web3, and is its creator's", async () => {
  const { net, factory, ada, bob, denom, metadata, create } = await world();
  const token = await create('gold', { cap: 100n }, metadata);
  await token.mint(ada, 100n);
  await token.burn(10n);
  await expect(token.mint(ada, 1n)).rejects.toThrow('what the cap leaves');

  const standard = new MRC20(await providerFor(net.vm, 1), token.address);
  await (await standard.transfer(bob, 30n, { coins: MAS })).waitFinalExecution();
  expect(await standard.balancesOf([ada, bob])).toMatchObject([{ balance: 60n }, { balance: 30n }]);
  expect([await standard.symbol(), await standard.decimals()]).toEqual(['GLD', 6]);
  expect(await standard.totalSupply()).toBe(90n);

  expect(await factory.fullDenom(ada, 'gold')).toBe(denom);
  expect(await factory.admin(denom)).toBe(ada);
  expect(await factory.metadata(denom)).toEqual(metadata);
  expect(await factory.denomOf(token.address)).toBe(denom);
  expect(await factory.denomOf(net.massa.token.address)).toBeNull();
  expect(hexlify((await factory.params()).tokenChecksum)).toBe(`0x${checksum}`);
});

test('the creator pays the fee and all storage, and the owner collects only the fee', async () => {
  const { net, factory, ada, bob, create } = await world();
  const coinsOf = (address) => net.chains.massa.node.balanceOf(address);
  const [factoryHad, adaHad] = [await coinsOf(factory.address), await coinsOf(ada)];
  await create();
  expect(await coinsOf(factory.address)).toBe(factoryHad + MAS);
  const cost = adaHad - (await coinsOf(ada));

  const short = factory.createDenom('gild', OPTIONS, null, { coins: cost - MAS / 2n });
  await expect(short).rejects.toThrow(/costs|insufficient/i);
  expect((await factory.denoms(0n, 10)).total).toBe(1n);

  const { gateway } = await factory.params();
  await expect(factory.withdrawFees(ada)).rejects.toThrow('not the owner');
  await expect(factory.setParams(0n, gateway)).rejects.toThrow('not the owner');
  const bobHad = await coinsOf(bob);
  await net.massa.tokenFactory.withdrawFees(bob);
  expect(await coinsOf(bob)).toBe(bobHad + MAS);
  await expect(net.massa.tokenFactory.withdrawFees(bob)).rejects.toThrow('no fees');

  await expect(net.massa.tokenFactory.setParams(0n, bob)).rejects.toThrow('not a gateway');
  await net.massa.tokenFactory.setParams(0n, gateway);
  await create('free');
  expect(await coinsOf(factory.address)).toBe(factoryHad);
});

test('a token costs the same whatever the length of its address, so estimates hold', async () => {
  const { net, factory, ada, create } = await world();
  const fixed = { coins: 10n * MAS, maxGas: 2_000_000_000n };
  await create('00');
  const costByLength = new Map();
  for (let i = 10; i < 99 && costByLength.size < 2; i++) {
    const had = await net.chains.massa.node.balanceOf(ada);
    await factory.createDenom(String(i), OPTIONS, null, fixed);
    const token = await factory.tokenOf(`factory/${ada}/${i}`);
    expect(await factory.denomOf(token)).toBe(`factory/${ada}/${i}`);
    costByLength.set(token.length, had - (await net.chains.massa.node.balanceOf(ada)));
  }
  expect([costByLength.size, new Set(costByLength.values()).size]).toEqual([2, 1]);
});

test('a subdenom is unique to its creator, and the lists come in pages', async () => {
  const { net, factory, owner, ada, bob, create } = await world();
  const subdenoms = ['z', '', 'aZ09./'.padEnd(44, 'A')];
  for (const subdenom of subdenoms) await create(subdenom);
  await net.massa.tokenFactory.createDenom('z', OPTIONS, null);
  await expect(create('z')).rejects.toThrow('already created');
  for (const bad of ['a'.repeat(45), 'a b', 'a-b', 'a:', '@', '[', '`', '{', 'é', 'ａ']) {
    await expect(factory.fullDenom(ada, bad)).rejects.toThrow('at most 44 letters');
  }
  await expect(create('a_b')).rejects.toThrow('at most 44 letters');

  const hers = subdenoms.map((subdenom) => `factory/${ada}/${subdenom}`);
  const page = async (offset, limit) => (await factory.denomsByCreator(ada, offset, limit)).denoms;
  expect([await page(0n, 2), await page(2n, 2)]).toEqual([hers.slice(0, 2), hers.slice(2)]);
  expect(await page(2n ** 64n - 1n, 100)).toEqual([]);
  expect(await factory.denomsByCreator(bob, 0n, 100)).toEqual({ denoms: [], total: 0n });
  expect(await factory.denoms(3n, 100)).toEqual({ denoms: [`factory/${owner}/z`], total: 4n });
  await expect(page(0n, 101)).rejects.toThrow('at most 100');
  for (const unknown of [`factory/${ada}/Z`, 'x'.repeat(300)]) {
    await expect(factory.admin(unknown)).rejects.toThrow('no such denom');
  }
  expect(await factory.metadata(hers[0])).toBeNull();
});

test.each(['forceTransfer', 'forceBurn'])('%s works only if chosen at creation', async (power) => {
  const { ada, bob, create } = await world();
  const token = await create('gold', { powers: { ...NO_POWERS, [power]: true } });
  await token.mint(bob, 50n);
  const { [power]: chosen, ...others } = {
    forceTransfer: (amount) => token.forceTransfer(bob, ada, amount),
    forceBurn: (amount) => token.forceBurn(bob, amount),
  };

  await expect(Object.values(others)[0](1n)).rejects.toThrow('created without');
  await expect(chosen(51n)).rejects.toThrow('insufficient balance');
  await chosen(20n);
  expect([
    await token.balanceOf(bob),
    await token.balanceOf(ada),
    await token.totalSupply(),
  ]).toEqual(power === 'forceBurn' ? [30n, 0n, 30n] : [30n, 20n, 50n]);
});

test("the admin's rights pass in two steps, and end for good when renounced", async () => {
  const { net, factory, ada, bob, denom, metadata, create, tokenAs } = await world();
  const hers = await create('gold', { powers: { forceTransfer: true, forceBurn: true } });
  const [factoryOwners, his] = [await tokenAs(0, hers.address), await tokenAs(2, hers.address)];
  async function expectNoRights(token) {
    for (const call of [
      () => token.mint(bob, 1n),
      () => token.burn(0n),
      () => token.forceBurn(bob, 0n),
      () => token.forceTransfer(bob, ada, 0n),
      () => token.setMetadata(metadata),
      () => token.transferOwnership(bob),
      () => token.renounceAdmin(),
      () => token.setContractOnChain('1', net.chains.alpha.accounts[0].address),
    ]) {
      await expect(call()).rejects.toThrow('not the owner');
    }
  }
  await expectNoRights(factoryOwners);
  await hers.transferOwnership(bob);
  await his.acceptOwnership();
  await expectNoRights(hers);
  expect(await factory.admin(denom)).toBe(bob);
  await his.mint(bob, 5n);

  await his.transferOwnership(ada);
  await his.setPauser(ada);
  await his.pause();
  await expect(his.renounceAdmin()).rejects.toThrow('unpause first');
  await his.unpause();
  await his.renounceAdmin();
  expect(await factory.admin(denom)).toBeNull();
  await expectNoRights(his);
  await expect(hers.acceptOwnership()).rejects.toThrow('not the pending owner');
  await expect(hers.pause()).rejects.toThrow('may not pause');
  await his.transfer(ada, 5n);
  expect((await factory.denomsByCreator(ada, 0n, 1)).denoms).toEqual([denom]);
});

test('metadata is replaced whole, renames the MRC20, and must agree with the token', async () => {
  const { factory, denom, metadata, create } = await world();
  await expect(create('gold', { symbol: 'AU' }, metadata)).rejects.toThrow('different names');
  await expect(create('gold', { name: '' })).rejects.toThrow('1 to 64 bytes');
  await expect(create('gold', { decimals: 37 })).rejects.toThrow('at most 36');
  const token = await create('gold', {}, { ...metadata, description: 'x'.repeat(3800) });

  const renamed = {
    description: '',
    denomUnits: [],
    base: '',
    display: '',
    name: 'Or ✓',
    symbol: '',
  };
  await token.setMetadata(renamed);
  expect(await factory.metadata(denom)).toEqual(renamed);
  expect([await token.name(), await token.symbol()]).toEqual(['Or ✓', 'GLD']);

  const [base, gram] = metadata.denomUnits;
  for (const [change, reason] of [
    [{ base: 'gram' }, 'the base and the first unit'],
    [{ denomUnits: [gram] }, 'the base and the first unit'],
    [{ denomUnits: [base, gram, { ...gram, denom: 'mg', exponent: 3 }] }, 'rising exponent'],
    [{ denomUnits: [base, gram, { ...gram, exponent: 9 }] }, 'a denom of its own'],
    [{ denomUnits: [base, { ...gram, exponent: 18 }] }, 'display must name'],
    [{ display: 'ounce' }, 'display must name'],
    [{ symbol: 'é'.repeat(17) }, '1 to 32 bytes'],
    [{ description: 'x'.repeat(4096) }, '4096 bytes'],
  ]) {
    await expect(token.setMetadata({ ...metadata, ...change })).rejects.toThrow(reason);
  }
});

test('enrolled as an XERC20, it keeps its supply through faults, even with no admin', async () => {
  const { net, ada, create } = await world();
  const { alpha, massa } = net.chains;
  const holder = alpha.accounts[0].address;
  const token = await create();
  const twin = await new XERC20__factory(net.alpha.token.runner).deploy(
    ...['Gold', 'GLD', 6, 0n, await net.alpha.gateway.getAddress(), holder],
  );
  await twin.setContractOnChain(massa.id, token.address);
  await token.setContractOnChain(alpha.id, await twin.getAddress());
  await net.relayer.approve({ chain: 'massa', dapp: token.address });
  await net.relayer.approve({ chain: 'alpha', dapp: await twin.getAddress() });
  await token.mint(ada, 100n);
  await token.renounceAdmin();
  const balances = async () => [await token.balanceOf(ada), await twin.balanceOf(holder)];

  net.faults.hold();
  await token.transferCrossChain(10n, alpha.id, holder);
  await token.transferCrossChain(20n, alpha.id, holder);
  await net.advance({ minutes: 5 });
  expect(await balances()).toEqual([70n, 0n]);
  await net.faults.reorder();
  await net.faults.clear();
  await twin.transferCrossChain(5n, massa.id, encodeRecipient(massa.id, ada));
  await net.settle();
  await net.faults.repeat();
  await net.settle();
  expect(await balances()).toEqual([75n, 25n]);

  net.faults.fail();
  await token.transferCrossChain(75n, alpha.id, holder);
  await net.settle();
  await net.faults.repeat();
  await net.settle();
  expect(await balances()).toEqual([75n, 25n]);
});
