import {
  type TrestleGateway,
  TrestleGateway__factory,
  type TypedContractEvent,
} from '@trestle/contracts-evm';
import { TrestleError, quoted } from '@trestle/protocol';
import { decodeField, isFlat } from '@trestle/protocol/abi';
import { AbiCoder, type EventFragment } from 'ethers';

import type { EvmChain } from '../evm-chain.ts';
import { type Log, LogReader } from './evm-logs.ts';
import type { GatewayLocation, GatewayRecord, Origin, ScanOptions, ScanPage } from './port.ts';

/** Turns the logs of one event into records. */
export interface RecordReader {
  topic: string;
  read(log: Log, chainId: string): GatewayRecord;
}

/** The fields of each of a TypeChain contract's events, by event name. */
export type EventsOf<Contract extends { filters: object }> = {
  [Name in keyof Contract['filters']]: Contract['filters'][Name] extends TypedContractEvent<
    /* eslint-disable @typescript-eslint/no-unused-vars -- only the third is wanted */
    infer _Input,
    infer _Tuple,
    /* eslint-enable @typescript-eslint/no-unused-vars */
    infer Fields
  >
    ? Fields
    : never;
};

type Events = EventsOf<TrestleGateway>;

/** Addresses are in lower case, and text that is not UTF-8 does not throw: any sender can emit some. */
export function fieldsOf<Fields>({ inputs }: EventFragment, log: Log): Fields {
  const plain = inputs.filter(({ indexed }) => !indexed);
  const others = inputs.filter(({ indexed }) => indexed);
  // ethers reads arrays and structs, which here all hold a list or text and so take one head word. It is given no string, which it would refuse if malformed.
  const nested = plain.every(isFlat)
    ? []
    : AbiCoder.defaultAbiCoder().decode(
        plain.map((input) => (input.type === 'string' ? 'bytes' : input)),
        log.data,
      );

  return Object.fromEntries([
    ...others.map(({ name, type }, i) => [name, decodeField(type, log.topics[i + 1] ?? '0x', 0)]),
    ...plain.map((input, i): unknown[] => [
      input.name,
      isFlat(input) ? decodeField(input.type, log.data, i) : nested[i],
    ]),
  ] as [string, unknown][]) as Fields;
}

export function recordReader<Fields>(
  fragment: EventFragment,
  toRecord: (fields: Fields, origin: Origin, chainId: string) => GatewayRecord,
): RecordReader {
  return {
    topic: fragment.topicHash,
    read(log, chainId) {
      const { transactionHash: transactionId, blockNumber: height, timeSec } = log;
      return toRecord(fieldsOf(fragment, log), { transactionId, height, timeSec }, chainId);
    },
  };
}

const abi = TrestleGateway__factory.createInterface();

/** The events that both EVM gateways emit alike. */
const sendingReaders = [
  recordReader<Events['ISendEvent']>(abi.getEvent('ISendEvent'), (event, origin, chainId) => ({
    type: 'request',
    ...origin,
    srcChainId: chainId,
    requestId: event.eventNonce,
    sender: event.requestSender.toLowerCase(),
    destChainId: event.destChainId,
    version: event.version,
    routeAmount: event.routeAmount,
    routeRecipient: event.routeRecipient,
    metadata: event.requestMetadata,
    packet: event.requestPacket,
  })),
  recordReader<Events['SetDappMetadataEvent']>(
    abi.getEvent('SetDappMetadataEvent'),
    (event, origin) => ({
      type: 'fee-payer',
      ...origin,
      dapp: event.dappAddress.toLowerCase(),
      feePayer: event.feePayerAddress,
    }),
  ),
];

/** Pages through an EVM gateway's records. Its cursor is a format version and the next block to read. */
export class RecordScanner {
  readonly #chain: EvmChain;
  readonly #startHeight: number;
  readonly #logs: LogReader;
  readonly #readers: Map<string, RecordReader>;

  constructor(chain: EvmChain, location: GatewayLocation, receivingReaders: RecordReader[]) {
    this.#chain = chain;
    this.#startHeight = location.startHeight;
    this.#logs = new LogReader(chain, location.address);
    this.#readers = new Map(
      [...sendingReaders, ...receivingReaders].map((one) => [one.topic, one]),
    );
  }

  async scan({ cursor, unfinalized = false }: ScanOptions = {}): Promise<ScanPage> {
    const from = cursor === undefined ? this.#startHeight : heightOf(cursor);
    const { latest, final } = await this.#chain.head();
    const to = unfinalized ? latest.height : final.height;
    if (from > to) return { records: [], cursor: cursorAt(from), caughtUp: true };

    const topics = [...this.#readers.keys()];
    const { logs, reached } = await this.#logs.page(topics, { from, to, latest: latest.height });
    const records = logs.flatMap(
      (log) => this.#readers.get(log.topics[0] ?? '')?.read(log, this.#chain.id) ?? [],
    );
    return { records, cursor: cursorAt(reached + 1), caughtUp: reached === to };
  }
}

function cursorAt(height: number): string {
  return `evm1:${height}`;
}

function heightOf(cursor: string): number {
  const digits = /^evm1:(\d{1,15})$/.exec(cursor)?.[1];
  if (digits !== undefined) return Number(digits);
  throw new TrestleError(
    `${quoted(cursor)} is not a position on an EVM gateway that this version knows.`,
    {
      hint: 'Use the version of Trestle that stored it, or a newer one.',
    },
  );
}
