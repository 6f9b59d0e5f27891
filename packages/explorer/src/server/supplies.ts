import { XERC20Lockbox__factory } from '@trestle/contracts-evm';
import type { StatusSource } from '@trestle/relayer';
import { STATES } from '@trestle/relayer/message';
import { MAX_PAGE_MESSAGES } from '@trestle/relayer/status/schema';

import type { MessageView, Overview, Place, Supply } from '../api.ts';
import { contractsOf, type Located, peerLinksOf, type Source } from './source.ts';
import { tokenAt } from './topology.ts';

/** For each state. Past it, what is in flight is a lower bound. */
const MAX_PAGES = 10;

const orUnknown = (read: Promise<bigint>) => read.then(String, () => undefined);

/** Each XERC20 with its contracts, and the lockboxes that back it. */
function familiesOf(source: Source) {
  const contracts = contractsOf(source);
  const links = source.peerLinks ?? peerLinksOf(source.config);
  const areLinked = (a: string, b: string) =>
    links.some((link) => link.some(({ app }) => app === a) && link.some(({ app }) => app === b));
  const byApp = Map.groupBy(
    contracts.filter(({ kind }) => kind === 'xerc20'),
    ({ app }) => app,
  );
  return [...byApp].map(([app, tokens]) => ({
    app,
    symbol: String(tokens[0]?.details.symbol),
    decimals: Number(tokens[0]?.details.decimals),
    tokens,
    lockboxes: contracts.filter((one) => one.kind === 'lockbox' && areLinked(one.app, app)),
  }));
}

export function tokensOf(source: Source): Overview['tokens'] {
  return familiesOf(source).flatMap(({ symbol, decimals, tokens, lockboxes }) =>
    [...tokens, ...lockboxes].map(({ chain, app }) => ({ chain, app, symbol, decimals })),
  );
}

export async function readSupplies(source: Source): Promise<Supply[]> {
  const families = familiesOf(source);
  if (families.length === 0) return [];
  const underWay = await transfersUnderWay(source.messages).catch(() => undefined);

  return Promise.all(
    families.map(async ({ tokens, lockboxes, ...token }): Promise<Supply> => {
      const senders: Place[] = [...tokens, ...lockboxes];
      const own = underWay?.transfers.filter(({ from }) =>
        senders.some(({ chain, app }) => chain === from.chain && app === from.app),
      );
      const amount = own?.reduce((sum, { transfer }) => sum + BigInt(transfer?.amount ?? 0), 0n);
      return {
        ...token,
        chains: await Promise.all(
          tokens.map(async (one) => ({
            chain: one.chain,
            amount: await orUnknown(tokenAt(one).totalSupply()),
          })),
        ),
        lockboxes: await Promise.all(lockboxes.map(lockedIn)),
        inFlight: own && {
          amount: String(amount),
          transfers: own.length,
          isPartial: underWay?.isPartial === true,
        },
      };
    }),
  );
}

async function lockedIn({ chain, node, address, details }: Located) {
  const lockbox = node.kind === 'evm' && XERC20Lockbox__factory.connect(address, node.provider);
  const amount = lockbox ? await orUnknown(lockbox.locked()) : undefined;
  return { chain, amount, decimals: Number(details.decimals) };
}

/** Those whose tokens have left their source, and are neither minted nor refunded yet. */
async function transfersUnderWay(messages: StatusSource) {
  // By id, since a message may change its state between two pages.
  const found = new Map<string, MessageView>();
  let isPartial = false;
  for (const state of STATES.filter((one) => one !== 'settled')) {
    let cursor: string | undefined;
    for (let pages = 0; pages === 0 || (cursor && pages < MAX_PAGES); pages++) {
      const page = await messages.search({ state, cursor, limit: MAX_PAGE_MESSAGES });
      for (const message of page.messages) found.set(message.id, message);
      cursor = page.next;
    }
    isPartial ||= cursor !== undefined;
  }
  const transfers = [...found.values()].filter(
    ({ transfer, result }) => transfer && result !== 'succeeded',
  );
  return { transfers, isPartial };
}
