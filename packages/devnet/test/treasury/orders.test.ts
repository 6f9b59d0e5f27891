import { calls } from '@trestle/contracts-massa/treasury';
import { MAS } from '@trestle/deploy';
import { providerFor } from '@trestle/massa-vm/provider';
import { hexlify, ZeroAddress } from 'ethers';
import { describe, expect, test } from 'vitest';

import { HOUR, RESERVE, world } from './world.ts';

describe.each(['alpha', 'beta'])('a vault on %s', (chain) => {
  test('pays once when an order is late, retried and repeated', async () => {
    const { net, hub, vault, dollar, chainId, ada, bob, idOf, stateOf } = await world(chain);
    net.faults.hold();
    const id = await idOf(hub.release(chainId, ada, 70n, 5n));
    await expect(hub.release(chainId, ada, 70n, 5n)).rejects.toThrow('wait 60 seconds');
    await net.runFor({ seconds: 60 });
    await expect(hub.release(chainId, bob, 70n, 5n)).rejects.toThrow('another recipient or amount');
    await expect(hub.release(chainId, ada, 71n, 5n)).rejects.toThrow('another recipient or amount');
    expect(await idOf(hub.release(chainId, ada.toLowerCase(), 70n, 5n))).toBe(id);
    expect(await hub.order(id)).toMatchObject({ state: 'Sent', unanswered: 2 });

    await net.faults.release();
    await net.settle();
    await net.faults.repeat();
    await net.settle();
    expect(await dollar.balanceOf(ada)).toBe(70n);
    expect(await vault.reserve()).toBe(RESERVE - 70n);
    expect(await vault.releasedByOrder(5n)).toBe(id);
    expect(await stateOf(id)).toBe('Done');
    await expect(hub.retry(id)).rejects.toThrow('has ended');
  });

  test('reports a failure with its reason, and a retry then pays', async () => {
    const { net, hub, vaultAddress, dollar, chainId, ada, idOf, stateOf } = await world(chain);
    const id = await idOf(hub.release(chainId, ada, RESERVE + 1n, 0n));
    await net.advance({ seconds: 60 });
    const { state, reason } = await hub.order(id);
    expect(state).toBe('Failed');
    expect(dollar.interface.parseError(hexlify(reason)).name).toBe('ERC20InsufficientBalance');

    await dollar.transfer(vaultAddress, 1n);
    await hub.retry(id);
    await net.settle();
    expect(await stateOf(id)).toBe('Done');
    expect(await dollar.balanceOf(ada)).toBe(RESERVE + 1n);
  });
});

test('an order has not failed while another attempt could still pay', async () => {
  const { net, hub, dollar, chainId, ada, idOf, stateOf } = await world();
  const id = await idOf(hub.release(chainId, ada, 70n, 1n));
  const first = `massa:77:${(await hub.order(id)).requestId}`;
  net.faults.hold({ id: first });
  await net.runFor({ seconds: 60 });
  await hub.retry(id);
  net.faults.fail();
  await net.settle();
  expect(await hub.order(id)).toMatchObject({ state: 'Sent', unanswered: 1 });
  await expect(hub.cancel(id)).rejects.toThrow('waiting or has failed');

  await net.faults.clear();
  await net.settle();
  expect(await stateOf(id)).toBe('Done');
  expect(await dollar.balanceOf(ada)).toBe(70n);
});

test('cancelling a failed release frees its nonce for a new order', async () => {
  const { net, hub, dollar, chainId, ada, bob, idOf, stateOf } = await world('beta');
  net.faults.fail();
  const failed = await idOf(hub.release(chainId, ada, 70n, 1n));
  await net.advance({ seconds: 60 });
  await net.faults.clear();
  await hub.cancel(failed);
  await expect(hub.retry(failed)).rejects.toThrow('has ended');

  const id = await idOf(hub.release(chainId, bob, 30n, 1n));
  await net.settle();
  expect([await stateOf(failed), await stateOf(id)]).toEqual(['Cancelled', 'Done']);
  expect([await dollar.balanceOf(ada), await dollar.balanceOf(bob)]).toEqual([0n, 30n]);
});

test('a retry never goes to another vault', async () => {
  const { net, hub, chainId, ada, bob, idOf } = await world();
  net.faults.holdAcks();
  const id = await idOf(hub.release(chainId, ada, 70n, 1n));
  await net.runFor({ seconds: 60 });
  await hub.setContractOnChain(chainId, bob);
  await expect(hub.retry(id)).rejects.toThrow('another vault is enrolled');
});

test('settings that arrive newest first keep the newest values', async () => {
  const { net, hub, vault, chainId, ada, bob } = await world();
  await hub.setServiceFee(chainId, 1n);
  await hub.setRefundWallet(chainId, ada);
  await hub.setServiceFeeCollector(chainId, bob);
  await hub.setGasFee(chainId, 3n);
  await hub.setServiceFee(chainId, 2n);
  await net.faults.reorder();
  await net.settle();

  expect(await vault.serviceFee()).toBe(2n);
  expect(await vault.gasFee()).toBe(3n);
  expect([await vault.refundWallet(), await vault.serviceFeeCollector()]).toEqual([ada, bob]);
  const states = (await hub.orders(0n, 100)).map(({ state }) => state);
  expect(states).toEqual(['Superseded', 'Done', 'Done', 'Done', 'Done']);
  expect((await hub.orders(1n, 2)).map(({ id }) => id)).toEqual([2n, 3n]);
  expect(await hub.orders(2n ** 64n - 1n, 2)).toEqual([]);
});

test("the treasury's tokens are sent once, and again only after a refund", async () => {
  const { net, hub, token, chainId, ada, idOf, stateOf } = await world();
  await net.massa.token.setConfirmsDelivery(chainId, true);
  net.faults.hold();
  const id = await idOf(hub.sendTokens(chainId, ada, 400n));
  await net.runFor({ seconds: 60 });
  await expect(hub.retry(id)).rejects.toThrow('its tokens have left');
  expect(await hub.balance()).toBe(600n);

  net.faults.fail();
  await net.faults.release();
  await net.settle();
  expect([await stateOf(id), await hub.balance()]).toEqual(['Failed', 1000n]);

  await net.faults.clear();
  await hub.retry(id);
  await net.settle();
  expect([await stateOf(id), await token.balanceOf(ada)]).toEqual(['Done', 400n]);
});

test('a full page can be read when every order asks the token for its state', async () => {
  const { net, hub, chainId, ada } = await world();
  const { name, parameter } = calls.sendTokens(chainId, ada, 1n);
  for (let i = 0; i < 101; i++) net.vm.call(hub.address, name, parameter, { coins: MAS });
  expect([await hub.orderCount(), (await hub.orders(0n, 100)).length]).toEqual([101n, 100]);
});

describe('the timelock', () => {
  test('carries out each kind of order by itself, on time, unless it was cancelled', async () => {
    const { net, hub, vault, dollar, token, chainId, ada, bob, idOf, stateOf } = await world();
    const [, guardian, local] = net.chains.massa.accounts.map(({ address }) => address);
    await hub.setTimelock(HOUR);
    await hub.setPauser(guardian);
    const id = await idOf(hub.release(chainId, ada, 70n, 1n));
    const dropped = await idOf(hub.release(chainId, bob, 70n, 2n));
    await hub.setGasFee(chainId, 9n);
    await hub.sendTokens(chainId, ada, 5n);
    await hub.sendTokens(net.chains.massa.id, local, 6n);
    const seen = async () => [
      await dollar.balanceOf(ada),
      await dollar.balanceOf(bob),
      await vault.gasFee(),
      await token.balanceOf(ada),
      await net.massa.token.balanceOf(local),
    ];

    await net.runFor({ minutes: 55 });
    expect(await seen()).toEqual([0n, 0n, 0n, 0n, 0n]);
    await expect(hub.execute(id)).rejects.toThrow('still in the timelock');
    await expect(hub.release(chainId, ada, 70n, 1n)).rejects.toThrow('still in the timelock');
    await (await net.as(1)).massa.treasury.cancel(dropped);

    await net.advance({ minutes: 6 });
    expect(await seen()).toEqual([70n, 0n, 9n, 5n, 6n]);
    const { readyAt, sentAt } = await hub.order(id);
    expect(sentAt - readyAt).toBeOneOf([0n, 1n]);
    expect([await stateOf(id), await stateOf(dropped)]).toEqual(['Done', 'Cancelled']);
    expect((await hub.scheduleStatus()).jobs).toBe(0n);
  });

  test('is shortened only after its own wait, and a later change cancels that', async () => {
    const { net, hub, idOf, stateOf } = await world();
    await hub.setTimelock(HOUR);
    const stale = await idOf(hub.setTimelock(0n));
    expect(await hub.timelockSeconds()).toBe(HOUR);
    await hub.setTimelock(2n * HOUR);
    await hub.setTimelock(60n);
    await net.runFor({ minutes: 119 });
    expect([await stateOf(stale), await hub.timelockSeconds()]).toEqual(['Cancelled', 2n * HOUR]);
    await net.advance({ minutes: 2 });
    expect(await hub.timelockSeconds()).toBe(60n);
  });

  test('with no funds for its schedule, anyone can carry out an order that is due, once', async () => {
    const { net, hub, dollar, chainId, ada, idOf } = await world();
    const { fundsNanoMas } = await hub.scheduleStatus();
    await hub.withdrawScheduleFunds(net.chains.massa.accounts[0].address, fundsNanoMas);
    await hub.setTimelock(60n);
    const id = await idOf(hub.release(chainId, ada, 70n, 1n));
    await net.advance({ minutes: 5 });
    expect(await dollar.balanceOf(ada)).toBe(0n);

    const stranger = (await net.as(3)).massa.treasury;
    await stranger.execute(id);
    await expect(stranger.execute(id)).rejects.toThrow('not waiting');
    await net.settle();
    expect(await dollar.balanceOf(ada)).toBe(70n);
  });

  test('holds an order that falls due under a pause until the pause ends', async () => {
    const { net, hub, dollar, chainId, ada, idOf, stateOf } = await world();
    await hub.setTimelock(60n);
    const id = await idOf(hub.release(chainId, ada, 70n, 1n));
    await hub.pause();
    await net.runFor({ minutes: 2 });
    expect(await stateOf(id)).toBe('Waiting');
    await hub.unpause();
    await net.advance({ minutes: 10 });
    expect(await dollar.balanceOf(ada)).toBe(70n);
  });
});

test("MAS sent straight to the hub can be taken out with the schedule's funds", async () => {
  const { net, hub } = await world();
  const { node, accounts } = net.chains.massa;
  await (await (await providerFor(net.vm, 0)).transfer(hub.address, MAS)).waitFinalExecution();
  const all = (await hub.scheduleStatus()).fundsNanoMas + MAS;
  const had = await node.balanceOf(accounts[3].address);
  await hub.withdrawScheduleFunds(accounts[3].address, all);
  expect(await node.balanceOf(accounts[3].address)).toBe(had + all);
});

test('only the owner places or retries an order', async () => {
  const { net, hub, chainId, ada } = await world();
  await hub.release(chainId, ada, 1n, 1n);
  const stranger = (await net.as(3)).massa.treasury;
  for (const call of [
    () => stranger.sendTokens(chainId, ada, 1n),
    () => stranger.release(chainId, ada, 1n, 1n),
    () => stranger.release(chainId, ada, 1n, 2n),
    () => stranger.setRefundWallet(chainId, ada),
    () => stranger.setGasFee(chainId, 1n),
    () => stranger.setServiceFeeCollector(chainId, ada),
    () => stranger.setServiceFee(chainId, 1n),
    () => stranger.setTimelock(1n),
    () => stranger.retry(1n),
    () => stranger.cancel(1n),
    () => stranger.withdrawScheduleFunds(net.chains.massa.accounts[3].address, 1n),
  ]) {
    await expect(call()).rejects.toThrow('the owner');
  }
});

test('an order that could not work is refused before it waits', async () => {
  const { net, hub, vaultAddress, chainId, ada } = await world();
  const massa = net.chains.massa.id;
  await hub.setTimelock(HOUR);
  for (const [call, reason] of [
    [() => hub.release('5', ada, 1n, 1n), 'no peer is enrolled'],
    [() => hub.setGasFee('5', 1n), 'no peer is enrolled'],
    [() => hub.sendTokens('5', ada, 1n), 'no peer is enrolled'],
    [() => hub.release(massa, ada, 1n, 1n), 'vaults are on EVM chains'],
    [() => hub.release(chainId, '0x12', 1n, 1n), '40 hex digits'],
    [() => hub.release(chainId, ada, 0n, 1n), 'amount is zero'],
    [() => hub.release(chainId, vaultAddress, 1n, 1n), 'the vault itself'],
    [() => hub.sendTokens(chainId, vaultAddress, 1n), 'could never leave'],
    [() => hub.sendTokens(massa, hub.address, 1n), 'cannot be the treasury'],
    [() => hub.setRefundWallet(chainId, ZeroAddress), 'zero address'],
    [() => hub.setServiceFee(chainId, 10n ** 18n), 'below 10^18'],
    [() => hub.setTimelock(30n * 24n * HOUR + 1n), 'at most 30 days'],
    [() => hub.orders(0n, 101), 'at most 100'],
    [() => hub.order(2n), 'no such order'],
  ]) {
    await expect(call()).rejects.toThrow(reason);
  }
});
