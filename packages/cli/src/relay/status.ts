import { directoryOf } from '@trestle/devnet/relayer-options';
import {
  formatAmount,
  formatMessageId,
  InputError,
  isAddressOn,
  parseMessageId,
  printable,
  quoted,
  TrestleError,
} from '@trestle/protocol';
import {
  type Courier,
  MessageQuery,
  type MessageView,
  remoteQuery,
  type StatusSource,
  type TimelineEvent,
} from '@trestle/relayer';
import { unfinalizedRecords } from '@trestle/relayer/scanner';
import { termOf } from '@trestle/relayer/status/query';

import { type Output, table } from '../output.ts';
import { type RelayFlags, RelaySetup } from './setup.ts';

export interface StatusOptions extends RelayFlags {
  url?: string;
}

interface Unfinalized {
  id: string;
  chain: string;
  transactionId: string;
}

const MAX_SHOWN = 50;

export async function showStatus(
  subject: string,
  options: StatusOptions,
  output: Output,
): Promise<void> {
  const text = checked(subject);
  const show = (
    { messages, more }: Awaited<ReturnType<typeof find>>,
    unfinalized: Unfinalized[] = [],
  ) => {
    if (messages.length + unfinalized.length === 0) {
      throw new TrestleError(`No message was found for ${text}.`, {
        hint: 'A message is listed once it is final on its source chain. Check the id, and that the transaction called iSend.',
      });
    }
    const waiting = unfinalized.map(
      ({ id, chain }) =>
        `${id}  sent on ${chain}, and not seen as final yet\n  Next: wait for the chain, and for a courier to read it.`,
    );
    output.result(
      { messages, unfinalized, more },
      [...messages.map(describe), ...waiting].join('\n\n'),
    );
    if (more) output.progress(`These are the newest ${MAX_SHOWN}.`);
  };
  if (options.url) return show(await find(remoteQuery(options.url), text));

  using setup = await RelaySetup.load(options);
  const { statusUrl } = setup.settings;
  if (statusUrl && !options.database) return show(await find(remoteQuery(statusUrl), text));

  const hasDatabase = setup.hasCouriersDatabase;
  if (options.database && !hasDatabase)
    throw new InputError(`There is no database ${options.database}.`, {
      hint: 'Correct --database.',
    });
  await using store = await setup.openCouriersStore(hasDatabase ? {} : { location: ':memory:' });
  const courier = setup.watcher(store);
  if (!hasDatabase) await readChains(courier, output);
  const found = await find(new MessageQuery(courier, directoryOf(setup.record)), text);
  show(found, found.messages.length > 0 ? [] : await findUnfinalized(courier, text));
}

function checked(subject: string): string {
  const text = termOf(subject) ?? '';
  const key = parseMessageId(text);
  if (key) return formatMessageId(key);
  if (/^(0x([\da-f]{40}|[\da-f]{64})|O\w{45,60})$/.test(text) || isAddressOn('massa', text))
    return text;
  throw new InputError(`${quoted(subject)} is not a transaction, a message id or an address.`, {
    hint: 'Give a hash (0x…), a Massa operation id (O…), or an id such as 31337:5 or massa:77:5.',
  });
}

async function find(query: StatusSource, text: string) {
  const page = await query.search({ text, limit: MAX_SHOWN });
  const messages = await Promise.all(
    page.messages.map(async (message) => (await query.get(message.id)) ?? message),
  );
  return { messages, more: page.next !== undefined };
}

async function readChains(courier: Courier, output: Output): Promise<void> {
  output.progress(
    "There is no courier's database here, so the chains are read. With --url, a courier also tells what it has tried.",
  );
  for (let moved = true; moved && courier.troubles().length === 0;) moved = await courier.tick();
  const [trouble] = courier.troubles();
  if (trouble) throw new TrestleError(trouble.error, { hint: trouble.hint });
}

async function findUnfinalized({ network, store }: Courier, text: string): Promise<Unfinalized[]> {
  const found: Unfinalized[] = [];
  for (const gateway of network.gateways) {
    for (const record of await unfinalizedRecords(
      gateway,
      (await store.records.position(gateway.key))?.cursor,
    )) {
      if (record.type !== 'request') continue;
      const [id, { transactionId }] = [formatMessageId(record), record];
      if (text === id || text === transactionId)
        found.push({ id, chain: gateway.node.name, transactionId });
    }
  }
  return found;
}

function describe({
  id,
  kind,
  from,
  to,
  state,
  result,
  transfer,
  failure,
  stuck,
  nextStep,
  timeline,
}: MessageView): string {
  const party = ({ chain, app, address }: MessageView['from']) =>
    `${app ?? address ?? 'nobody'} on ${chain}`;
  const what = transfer
    ? `transfer of ${formatAmount(BigInt(transfer.amount), Math.min(transfer.decimals, 80))} to ${transfer.recipient}`
    : kind;
  const lines = [
    `${what}, from ${party(from)} to ${party(to)}`,
    ...table(timeline.map(rowOf)).split('\n'),
    failure &&
      `${failure.kind === 'refused' ? 'Refused' : failure.kind === 'out-of-gas' ? 'Out of gas' : 'Failed'}: ${failure.text}`,
    stuck &&
      `${state === 'confirming' ? 'Waiting' : 'Stuck'}: ${stuck.detail}${stuck.retrySec ? ` (next try ${timeOf(stuck.retrySec)})` : ''}`,
    nextStep && `Next: ${nextStep}`,
  ];
  const body = lines.flatMap((line) => (line ? `  ${printable(line)}` : []));
  return [printable(`${id}  ${state}${result ? `, ${result}` : ''}`), ...body].join('\n');
}

function rowOf({
  event,
  timeSec,
  chain = '',
  transactionId = '',
  signers,
  validators,
}: TimelineEvent): string[] {
  const where = signers === undefined ? chain : `${signers} of ${validators}`;
  return [timeSec === undefined ? '' : timeOf(timeSec), event, printable(where), transactionId];
}

function timeOf(timeSec: number): string {
  return new Date(timeSec * 1000).toISOString().replace('.000', '');
}
