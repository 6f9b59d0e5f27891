import { formatAmount } from '@trestle/protocol';

import { addressOf, confirm, type Step } from './story.ts';

const DOLLAR_DECIMALS = 6;
const dollars = (whole: number) => BigInt(whole) * 10n ** BigInt(DOLLAR_DECIMALS);
const shown = (amount: bigint) => `${formatAmount(amount, DOLLAR_DECIMALS)} TUSD`;

export const treasuryRelease: Step = {
  name: 'A treasury pays after its timelock',
  async run(net) {
    const { treasury: vault, dollar } = net.beta;
    const hub = net.massa.treasury;
    const [chainId, recipient] = [net.chains.beta.id, addressOf(net, 'beta', 4)];
    const [deposit, kept, dropped] = [dollars(1000), dollars(250), dollars(700)];
    await dollar.approve(await vault.getAddress(), deposit);
    await vault.deposit(deposit, deposit, '0x');

    await hub.setTimelock(3600n);
    await hub.release(chainId, recipient, kept, 1n);
    await hub.release(chainId, recipient, dropped, 2n);
    await net.advance({ minutes: 30 });
    confirm('The balance inside the timelock', await dollar.balanceOf(recipient), 0n);
    await hub.cancel(await hub.releaseOrderId(chainId, 2n));
    await net.advance({ minutes: 31 });

    const paid = await dollar.balanceOf(recipient);
    const { state } = await hub.order(await hub.releaseOrderId(chainId, 1n));
    confirm("The recipient's balance", paid, kept);
    confirm("The order's state", state, 'Done');
    return `The hub on massa ordered two releases from its vault on beta, and one was cancelled. An hour later it sent the other by itself: the recipient has ${shown(paid)}, and the vault keeps ${shown(await vault.reserve())}.`;
  },
};
