import type { GatewayRecord, SentRequest } from '@trestle/chains';
import {
  chainKindOf,
  decodeRequestPacket,
  formatMessageId,
  isAddressOn,
  isChainId,
  normalizeAddress,
} from '@trestle/protocol';
import { decodeTransferPayload } from '@trestle/protocol/transfer';

import type { Network } from '../network.ts';
import type { Tables } from '../store/store.ts';
import { planOf } from './plan.ts';

const CHUNK_RECORDS = 500;

/** Turns one chain's new records into work. Call it in the transaction that stored them. */
export async function takeIn(
  network: Network,
  tables: Tables,
  chainId: string,
  records: readonly GatewayRecord[],
  nowSec: number,
): Promise<void> {
  for (const { dapp, feePayer } of records.filter((record) => record.type === 'fee-payer')) {
    await tables.feePayers.save({ chainId, dapp }, 'named', feePayer);
    await tables.messages.unblock(chainId, dapp);
  }

  const ids = [
    ...new Set(
      records.flatMap((record) => (record.type === 'fee-payer' ? [] : formatMessageId(record))),
    ),
  ];
  for (let start = 0; start < ids.length; start += CHUNK_RECORDS) {
    const chunk = ids.slice(start, start + CHUNK_RECORDS);
    const known = await replan(network, tables, chunk, nowSec);
    const fresh = await tables.records.facts(chunk.filter((id) => !known.has(id)));

    for (const facts of chunk.flatMap((id) => fresh.get(id) ?? [])) {
      const { request, outcome, receipt } = facts;
      const position = await tables.messages.add(facts, planOf(network, facts), nowSec);
      const transactionIds = [request, outcome, receipt].flatMap(
        (record) => record?.transactionId ?? [],
      );
      for (const term of [...transactionIds, ...addressesIn(request)])
        await tables.messages.index(position, term);
    }
  }
}

/** Moves messages to the step that they now need, and gives the ids that it found. Call it in a transaction. */
export async function replan(
  network: Network,
  { messages }: Tables,
  ids: readonly string[],
  nowSec: number,
): Promise<Set<string>> {
  const found = await messages.load(ids);
  for (const message of found) {
    await messages.place(message, planOf(network, message), nowSec);
    await messages.index(
      message.position,
      (message.receipt ?? message.outcome)?.transactionId ?? '',
    );
    if (message.receipt && message.outcome)
      await messages.index(message.position, message.outcome.transactionId);
  }
  return new Set(found.map(({ id }) => id));
}

function addressesIn({ sender, destChainId, packet, routeRecipient }: SentRequest): string[] {
  if (!isChainId(destChainId)) return [sender];
  const kind = chainKindOf(destChainId);
  const { handler = '', payload = '0x' } = decodeRequestPacket(packet) ?? {};
  const named = [
    handler,
    routeRecipient,
    decodeTransferPayload(destChainId, payload)?.recipient ?? '',
  ];
  return [
    sender,
    ...named.filter((text) => isAddressOn(kind, text)).map((text) => normalizeAddress(kind, text)),
  ];
}
