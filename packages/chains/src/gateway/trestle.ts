import {
  DelayModule__factory,
  type ResultStructOutput,
  type TrestleGateway,
  TrestleGateway__factory,
} from '@trestle/contracts-evm';
import {
  type Delivery,
  describeRevert,
  type RequestKey,
  ROUTER_POWER_THRESHOLD,
  type Valset,
} from '@trestle/protocol';
import { concat, toUtf8String, Utf8ErrorFuncs } from 'ethers';

import type { Transaction } from '../chain.ts';
import type { EvmChain } from '../evm-chain.ts';
import { baseGas, EVM_LIMITS, itemGas } from './evm-gas.ts';
import { deliveryGas, EvmGatewayPort, valsetOf } from './evm-port.ts';
import { type EventsOf, recordReader } from './evm-scan.ts';
import type {
  Batch,
  Forecast,
  GatewayLocation,
  GatewayPort,
  GatewayState,
  ItemState,
  RefundingAck,
  Signatures,
  Submission,
} from './port.ts';
import { ackStruct, trestleAbi as abi, trestleCalldata, trestleHash } from './trestle-wire.ts';

type Events = EventsOf<TrestleGateway>;

/** In the order of the contract's `AckState`. */
const ACK_STATES = ['absent', 'retryable', 'done'] as const;
/** Clearing one validator's storage and writing another's. */
const GAS_PER_ROTATED_VALIDATOR = 80_000n;

const ackReader = (event: 'AckHandled' | 'AckKept') =>
  recordReader<Events[typeof event]>(abi.getEvent(event), ({ requestId }, origin, srcChainId) => ({
    type: 'ack',
    ...origin,
    srcChainId,
    requestId,
    handled: event === 'AckHandled',
  }));

const outcomeReader = (event: 'RequestSucceeded' | 'RequestFailed') =>
  recordReader<Events[typeof event]>(abi.getEvent(event), (fields, origin) => ({
    type: 'outcome',
    ...origin,
    srcChainId: toUtf8String(fields.srcChainId, Utf8ErrorFuncs.replace).replace(/\0+$/, ''),
    requestId: fields.requestId,
    success: event === 'RequestSucceeded',
    data: fields.execData,
  }));

const readers = [
  outcomeReader('RequestSucceeded'),
  outcomeReader('RequestFailed'),
  ackReader('AckHandled'),
  ackReader('AckKept'),
];

export class TrestleGatewayPort extends EvmGatewayPort implements GatewayPort {
  readonly kind = 'trestle';
  readonly limits = EVM_LIMITS;
  readonly #contract: TrestleGateway;

  constructor(chain: EvmChain, location: GatewayLocation) {
    super(chain, location, readers);
    this.#contract = TrestleGateway__factory.connect(location.address, chain.provider);
  }

  async state(): Promise<GatewayState> {
    const [paused, set] = await Promise.all([this.#contract.paused(), this.#contract.valset()]);
    const valset = valsetOf(set.validators, set.powers, set.valsetNonce);
    return { paused, valset, powerThreshold: ROUTER_POWER_THRESHOLD };
  }

  hash(batch: Batch): string {
    return trestleHash(this.chainId, this.address, batch);
  }

  async prepare(
    batch: Batch,
    valset: Valset,
    signatures: Signatures,
    from: string,
  ): Promise<Submission> {
    const ordered = valset.validators
      .toSorted()
      .flatMap((validator) => signatures.get(validator) ?? []);
    const data = trestleCalldata(batch, concat(ordered));
    // An estimate holds only until a handler's state changes; this covers all that the items may use.
    const transaction = this.call(data, baseGas(data, ordered.length) + gasFor(batch, valset));

    const simulation = await this.chain.simulate(transaction, from);
    if (simulation.success) {
      const forecasts = batch.type === 'rotation' ? [] : forecastsIn(simulation.data);
      return { ready: true, transaction, forecasts };
    }

    const now = await this.state();
    if (now.valset.valsetNonce !== valset.valsetNonce) return this.notReady('stale-valset');
    if (now.paused && batch.type !== 'rotation') return this.notReady('paused');
    const reason =
      describeRevert(simulation.data, TrestleGateway__factory.abi) ?? simulation.reason;
    return { ready: false, cause: 'reverted', reason };
  }

  deliveryStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return this.states(keys, (key) => this.#contract.nonceExecuted(key.srcChainId, key.requestId));
  }

  async ackStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    const states = await Promise.all(
      keys.map(({ requestId }) => this.#contract.ackState(requestId)),
    );
    return states.map((state) => ACK_STATES[Number(state)] ?? 'absent');
  }

  /** A retry of a kept ack, once one would succeed, with as much gas as that takes. */
  async nudge(
    item: { delivery: Delivery } | { ack: RefundingAck },
    from: string,
  ): Promise<Transaction | undefined> {
    if (!('ack' in item)) return undefined;
    const data = abi.encodeFunctionData('retryAck', [ackStruct(item.ack)]);
    const retryWith = (gas: bigint) => this.call(data, baseGas(data) + itemGas(gas));

    const { gas, outcome } = await this.gasThatSuffices(item.ack.gasLimit, (ackGas) =>
      this.chain.simulate(retryWith(ackGas), from),
    );
    return outcome.success ? retryWith(gas) : undefined;
  }
}

function gasFor(batch: Batch, current: Valset): bigint {
  if (batch.type === 'rotation') {
    const validators = current.validators.length + batch.next.validators.length;
    return GAS_PER_ROTATED_VALIDATOR * BigInt(validators);
  }
  const each =
    batch.type === 'acks'
      ? batch.items.map((ack) => itemGas(ack.gasLimit, { mints: Boolean(ack.routeRefund) }))
      : batch.items.map((delivery) => deliveryGas(delivery, delivery.gasLimit));
  return each.reduce((sum, gas) => sum + gas, 0n);
}

/** `iReceive` and `iAck` return alike. The cases follow the contract's `Status`. */
function forecastsIn(returned: string): Forecast[] {
  const [results] = abi.decodeFunctionResult('iReceive', returned) as unknown as [
    ResultStructOutput[],
  ];
  return [...results].map(({ status, data }): Forecast => {
    switch (status) {
      case 0n:
        return { result: 'succeeds' };
      case 1n:
        return { result: 'fails', data };
      case 2n:
        return { result: 'deferred', reason: describeRevert(data, DelayModule__factory.abi) };
      default:
        return { result: 'already-done' };
    }
  });
}
