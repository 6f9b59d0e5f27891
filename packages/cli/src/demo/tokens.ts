import { formatAmount } from '@trestle/protocol';
import { encodeRecipient, TRANSFER_STATES } from '@trestle/protocol/transfer';

import { addressOf, confirm, type DemoNetwork, type Step } from './story.ts';

type ChainName = keyof DemoNetwork['chains'];

const DECIMALS = 18;

export const tokens = (whole: number): bigint => BigInt(whole) * 10n ** BigInt(DECIMALS);
export const shown = (amount: bigint): string => `${formatAmount(amount, DECIMALS)} TRS`;

async function sendTokens(
  net: DemoNetwork,
  from: ChainName,
  to: ChainName,
  recipient: string,
  amount: bigint,
): Promise<void> {
  const { id } = net.chains[to];
  if (from === 'massa') await net.massa.token.transferCrossChain(amount, id, recipient);
  else await net[from].token.transferCrossChain(amount, id, encodeRecipient(id, recipient));
}

function transfer(name: string, from: ChainName, to: ChainName, amount: bigint): Step {
  return {
    name,
    async run(net) {
      const [sender, recipient] = [addressOf(net, from, 0), addressOf(net, to, 1)];
      const balances = () =>
        Promise.all([net[from].token.balanceOf(sender), net[to].token.balanceOf(recipient)]);
      const [senderHad, recipientHad] = await balances();
      await sendTokens(net, from, to, recipient, amount);
      await net.settle();

      const [senderHas, recipientHas] = await balances();
      confirm("The sender's balance", senderHas, senderHad - amount);
      confirm("The recipient's balance", recipientHas, recipientHad + amount);
      return `${shown(amount)} left ${from}. The sender keeps ${shown(senderHas)}, and the recipient on ${to} has ${shown(recipientHas)}.`;
    },
  };
}

export const transfers = [
  transfer('Tokens move from EVM to EVM', 'alpha', 'beta', tokens(100)),
  transfer('Tokens move from EVM to Massa', 'beta', 'massa', tokens(200)),
  transfer('Tokens move from Massa to EVM', 'massa', 'alpha', tokens(300)),
];

export const scheduledTransfers: Step = {
  name: 'A Massa contract pays by itself',
  async run(net) {
    const { scheduledSender, token } = net.massa;
    const [recipient, amount, times] = [addressOf(net, 'alpha', 2), tokens(10), 3];
    await token.transfer(scheduledSender.address, amount * BigInt(times));
    await scheduledSender.start(net.chains.alpha.id, recipient, amount, 86_400n, times);

    const seen = [];
    for (let day = 1; day <= times + 1; day++) {
      await net.advance({ days: 1 });
      const balance = await net.alpha.token.balanceOf(recipient);
      confirm(`The balance after day ${day}`, balance, amount * BigInt(Math.min(day, times)));
      seen.push(formatAmount(balance, DECIMALS));
    }
    return `Told to send ${shown(amount)} a day, ${times} times, it woke itself with sendMessage. Day by day, the account on alpha held ${seen.join(', ')}.`;
  },
};

export const refund: Step = {
  name: 'A failed transfer is refunded',
  async run(net) {
    const { token } = net.alpha;
    const [sender, recipient, amount] = [
      addressOf(net, 'alpha', 0),
      addressOf(net, 'massa', 3),
      tokens(50),
    ];
    const before = await token.balanceOf(sender);
    await net.massa.token.pause();
    await sendTokens(net, 'alpha', 'massa', recipient, amount);
    const underWay = await token.balanceOf(sender);
    await net.settle();
    await net.massa.token.unpause();

    const after = await token.balanceOf(sender);
    const sent = (await token.queryFilter(token.filters.TransferSent())).at(-1);
    const { state } = await token.transferOf(sent?.args.id ?? 0n);
    confirm("The sender's balance under way", underWay, before - amount);
    confirm("The sender's balance", after, before);
    confirm("The recipient's balance", await net.massa.token.balanceOf(recipient), 0n);
    confirm("The transfer's state", TRANSFER_STATES[Number(state)], 'Refunded');
    return `The token on massa was paused, so ${shown(amount)} from alpha could not arrive. The acknowledgement took the sender from ${shown(underWay)} back to ${shown(after)}.`;
  },
};

export async function supplyByChain(net: DemoNetwork): Promise<Map<string, bigint>> {
  const supplies = new Map<string, bigint>();
  for (const name of Object.keys(net.chains) as ChainName[])
    supplies.set(name, await net[name].token.totalSupply());
  return supplies;
}

export function supplyUnchanged(atStart: Map<string, bigint>): Step {
  const total = (supplies: Map<string, bigint>) =>
    [...supplies.values()].reduce((sum, supply) => sum + supply, 0n);
  return {
    name: 'The total supply is unchanged',
    async run(net) {
      const supplies = await supplyByChain(net);
      confirm('The total supply', total(supplies), total(atStart));
      const parts = [...supplies].map(
        ([chain, supply]) => `${formatAmount(supply, DECIMALS)} on ${chain}`,
      );
      return `${parts.join(' + ')} = ${shown(total(supplies))}, as at the start.`;
    },
  };
}
