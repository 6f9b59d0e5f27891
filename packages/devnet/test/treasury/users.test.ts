import { encodeRecipient } from '@trestle/protocol/transfer';
import { AbiCoder, getBytes } from 'ethers';
import { expect, test } from 'vitest';

import { RESERVE, world } from './world.ts';

test('a deposit pays the fees that the hub set', async () => {
  const { net, hub, vault, vaultAddress, dollar, chainId, ada, bob } = await world();
  await hub.setRefundWallet(chainId, ada);
  await hub.setGasFee(chainId, 1000n);
  await hub.setServiceFeeCollector(chainId, bob);
  await hub.setServiceFee(chainId, 10n ** 16n);
  await net.settle();

  const had = await net.chains.alpha.node.balanceOf(ada);
  await dollar.approve(vaultAddress, 5000n);
  await vault.deposit(5000n, 4950n, '0x', { value: 7777n });
  expect(await vault.reserve()).toBe(RESERVE + 4950n);
  expect(await dollar.balanceOf(bob)).toBe(50n);
  expect(await net.chains.alpha.node.balanceOf(ada)).toBe(had + 1000n);
  expect(await net.chains.alpha.node.balanceOf(vaultAddress)).toBe(0n);
});

test.each(['alpha', 'beta'])(
  'a withdrawal on %s is paid only once it has arrived',
  async (name) => {
    const { net, hub, vault, dollar, chainId, ada, withdraw, idOf, stateOf } = await world(name);
    await net[name].gateway.setBridgeFees(500n);
    net.faults.hold();
    await withdraw(40n);
    await net.settle();
    await expect(hub.payWithdrawal(chainId, 0n, 80n)).rejects.toThrow('no such withdrawal');
    await expect(vault.reclaim(0n)).rejects.toThrow('VaultWithdrawalNotRefunded');

    await net.faults.release();
    await net.settle();
    await net.faults.repeat();
    expect(await hub.balance()).toBe(1040n);
    expect(await hub.withdrawal(chainId, 0n)).toEqual({
      orderId: 0n,
      account: ada.toLowerCase(),
      tokenAmount: 40n,
    });

    const stranger = (await net.as(3)).massa.treasury;
    await expect(stranger.payWithdrawal(chainId, 0n, 80n)).rejects.toThrow('not the owner');
    const id = await idOf(hub.payWithdrawal(chainId, 0n, 80n));
    await net.settle();
    expect([await stateOf(id), await dollar.balanceOf(ada)]).toEqual(['Done', 80n]);
    await expect(hub.payWithdrawal(chainId, 0n, 80n)).rejects.toThrow('has ended');
    await expect(hub.payWithdrawal(chainId, 0n, 1n)).rejects.toThrow('another recipient or amount');
  },
);

test('a withdrawal that the hub refuses is reclaimed, and cannot be paid', async () => {
  const { net, hub, vault, token, chainId, ada, withdraw } = await world('beta');
  await hub.pause();
  await withdraw(40n);
  await net.advance({ minutes: 2 });
  await hub.unpause();

  await vault.reclaim(0n);
  expect([await token.balanceOf(ada), await hub.balance()]).toEqual([40n, 1000n]);
  await expect(vault.reclaim(0n)).rejects.toThrow('VaultWithdrawalNotOpen');
  await expect(hub.payWithdrawal(chainId, 0n, 80n)).rejects.toThrow('no such withdrawal');
});

test('only a vault, through the token, can record a withdrawal', async () => {
  const { net, hub, vaultAddress, token, chainId, owner } = await world();
  const massa = net.chains.massa.id;
  const note = AbiCoder.defaultAbiCoder().encode(['uint8', 'uint256', 'address'], [1, 0, owner]);
  await expect(hub.onCrossChainTransfer(chainId, vaultAddress, 1n, getBytes(note))).rejects.toThrow(
    'only the token',
  );

  const had = await token.balanceOf(owner);
  await token.transferCrossChainWithData(1n, massa, encodeRecipient(massa, hub.address), note);
  await net.advance({ minutes: 2 });
  expect(await hub.withdrawal(chainId, 0n)).toBeNull();
  expect(await token.balanceOf(owner)).toBe(had);
});
