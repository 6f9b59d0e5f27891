import {
  DelayModule__factory,
  type GatewayUpgradeable,
  GatewayUpgradeable__factory,
} from '@trestle/contracts-evm';
import {
  type Ack,
  ackIdOf,
  type Delivery,
  describeRevert,
  type RequestKey,
  ROUTER_POWER_THRESHOLD,
  routerAckHash,
  routerCheckpoint,
  routerRequestHash,
  TrestleError,
  type Valset,
} from '@trestle/protocol';
import { AbiCoder, dataLength, Interface, ZeroHash } from 'ethers';

import type { Simulation } from '../chain.ts';
import type { EvmChain } from '../evm-chain.ts';
import { baseGas, EVM_LIMITS, itemGas, MAX_TRANSACTION_GAS } from './evm-gas.ts';
import { LogReader } from './evm-logs.ts';
import { deliveryGas, EvmGatewayPort, valsetOf } from './evm-port.ts';
import { fieldsOf } from './evm-scan.ts';
import type {
  Batch,
  Forecast,
  GatewayLocation,
  GatewayPort,
  GatewayState,
  ItemState,
  Signatures,
  Submission,
} from './port.ts';
import {
  ackCalldata,
  deliveryCalldata,
  handlerOutcome,
  onlyItemOf,
  rotationCalldata,
  routerAbi,
  type RouterEvents,
  routerReaders,
} from './router-wire.ts';

/** A submission before it is simulated as a whole. */
interface Plan {
  data: string;
  /** Beyond the transaction's base cost. */
  gas: bigint;
  forecasts: Forecast[];
}

const coder = AbiCoder.defaultAbiCoder();
const moduleAbi = DelayModule__factory.createInterface();
const dappAbi = new Interface([
  'function iReceive(string requestSender, bytes packet, string srcChainId)',
  'function iAck(uint256 requestIdentifier, bool execFlag, bytes execData)',
]);

/** The `execData` that Router's Gateway records when a module says no. */
const REJECTED = coder.encode(['bool', 'bytes'], [false, coder.encode(['string'], [''])]);

export class RouterGatewayPort extends EvmGatewayPort implements GatewayPort {
  readonly kind = 'router';
  readonly limits = { ...EVM_LIMITS, maxBatchItems: 1 };
  readonly #contract: GatewayUpgradeable;
  readonly #logs: LogReader;
  /** The gateway stores only a hash of its validators, so the sets come from its events. */
  readonly #valsetByCheckpoint = new Map<string, Valset>();

  constructor(chain: EvmChain, location: GatewayLocation) {
    super(chain, location, routerReaders);
    this.#contract = GatewayUpgradeable__factory.connect(location.address, chain.provider);
    this.#logs = new LogReader(chain, location.address);
  }

  async state(): Promise<GatewayState> {
    const { paused, checkpoint } = await this.#flags();
    return {
      paused,
      valset: await this.#valsetAt(checkpoint),
      powerThreshold: ROUTER_POWER_THRESHOLD,
    };
  }

  hash(batch: Batch): string {
    if (batch.type === 'rotation') return routerCheckpoint(batch.next);
    return batch.type === 'acks'
      ? routerAckHash(onlyItemOf(batch))
      : routerRequestHash(onlyItemOf(batch));
  }

  async prepare(
    batch: Batch,
    valset: Valset,
    signatures: Signatures,
    from: string,
  ): Promise<Submission> {
    const { paused, checkpoint } = await this.#flags();
    if (checkpoint !== routerCheckpoint(valset)) return this.notReady('stale-valset');
    if (paused) return this.notReady('paused');

    const { data, gas, forecasts } = await this.#plan(batch, valset, signatures);
    let transaction = this.call(data, baseGas(data, valset.validators.length) + gas);
    if (forecasts.some(({ result }) => result === 'already-done' || result === 'deferred')) {
      return { ready: true, transaction, forecasts };
    }

    // A dapp that burns all it is given leaves the gateway 1/64, which has to pay for the event.
    for (;;) {
      const simulation = await this.chain.simulate(transaction, from);
      if (simulation.success) return { ready: true, transaction, forecasts };
      if (simulation.data !== '0x' || transaction.gasLimit === MAX_TRANSACTION_GAS) {
        const reason = describeRevert(simulation.data, GatewayUpgradeable__factory.abi);
        return { ready: false, cause: 'reverted', reason: reason ?? simulation.reason };
      }
      transaction = this.call(data, transaction.gasLimit * 2n);
    }
  }

  deliveryStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return this.states(keys, (key) => this.#contract.nonceExecuted(key.srcChainId, key.requestId));
  }

  ackStates(keys: readonly RequestKey[]): Promise<ItemState[]> {
    return this.states(keys, (key) => this.#contract.ackNonceExecuted(ackIdOf(key)));
  }

  /** Router's Gateway keeps nothing to retry. */
  nudge(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  async #plan(batch: Batch, valset: Valset, signatures: Signatures): Promise<Plan> {
    switch (batch.type) {
      case 'rotation':
        return {
          data: rotationCalldata(batch.next, valset, signatures),
          gas: itemGas(0n),
          forecasts: [],
        };
      case 'acks': {
        const ack = onlyItemOf(batch);
        const { gas, forecast } = await this.#forecastAck(ack);
        return {
          data: ackCalldata(ack, valset, signatures),
          gas: itemGas(gas),
          forecasts: [forecast],
        };
      }
      case 'deliveries': {
        const delivery = onlyItemOf(batch);
        const { gas, forecast } = await this.#forecastDelivery(delivery);
        const data = deliveryCalldata(delivery, valset, signatures);
        return { data, gas: deliveryGas(delivery, gas), forecasts: [forecast] };
      }
    }
  }

  async #forecastAck(ack: Ack): Promise<{ gas: bigint; forecast: Forecast }> {
    const [state] = await this.ackStates([ack]);
    if (state === 'done') return { gas: 0n, forecast: { result: 'already-done' } };

    const data = dappAbi.encodeFunctionData('iAck', [ack.requestId, ack.success, ack.data]);
    const { gas, outcome } = await this.gasThatSuffices(ack.gasLimit, (dappGas) =>
      this.#callAsGateway(ack.sender, data, dappGas),
    );
    return { gas, forecast: forecastOf(outcome) };
  }

  /**
   * The gateway returns nothing and swallows a handler's failure, so the handler is tried by itself.
   * It does not see `routeAmount` minted, which can make the forecast too gloomy.
   */
  async #forecastDelivery(delivery: Delivery): Promise<{ gas: bigint; forecast: Forecast }> {
    const [state] = await this.deliveryStates([delivery]);
    if (state === 'done') return { gas: 0n, forecast: { result: 'already-done' } };
    const stopped = await this.#askModule(delivery);
    if (stopped) return { gas: delivery.gasLimit, forecast: stopped };

    const { sender, payload, srcChainId, handler } = delivery;
    const data = dappAbi.encodeFunctionData('iReceive', [sender, payload, srcChainId]);
    const { gas, outcome } = await this.gasThatSuffices(delivery.gasLimit, (dappGas) =>
      this.#callAsGateway(handler, data, dappGas),
    );
    return { gas, forecast: forecastOf(handlerOutcome(outcome.success, outcome.data)) };
  }

  /** Undefined if the handler would run. */
  async #askModule(delivery: Delivery): Promise<Forecast | undefined> {
    if (delivery.module === '') return undefined;
    const { requestId, timestampSec, sender, srcChainId, payload, handler } = delivery;
    const question = [requestId, timestampSec, sender, srcChainId, payload, handler] as const;
    const data = moduleAbi.encodeFunctionData('verifyCrossChainRequest', [...question]);

    const verdict = await this.#callAsGateway(delivery.module, data, EVM_LIMITS.defaultGasLimit);
    if (!verdict.success) {
      return { result: 'deferred', reason: describeRevert(verdict.data, DelayModule__factory.abi) };
    }
    return verdict.data.startsWith(ZeroHash) ? { result: 'fails', data: REJECTED } : undefined;
  }

  #callAsGateway(to: string, data: string, gas: bigint): Promise<Simulation> {
    const gasLimit = 21_000n + 40n * BigInt(dataLength(data)) + gas;
    return this.chain.simulate({ kind: 'call', to, data, gasLimit }, this.address);
  }

  async #flags(): Promise<{ paused: boolean; checkpoint: string }> {
    const [paused, checkpoint] = await Promise.all([
      this.#contract.paused(),
      this.#contract.stateLastValsetCheckpoint(),
    ]);
    return { paused, checkpoint };
  }

  async #valsetAt(checkpoint: string): Promise<Valset> {
    const event = routerAbi.getEvent('ValsetUpdatedEvent');
    let from = this.startHeight;
    for (;;) {
      const known = this.#valsetByCheckpoint.get(checkpoint);
      if (known) return structuredClone(known);

      const { height: latest } = await this.chain.block('latest');
      if (from > latest) {
        throw new TrestleError(
          `No event of the gateway on ${this.chain.name} names its validators.`,
          {
            hint: `Check that it was deployed at or after block ${this.startHeight}.`,
          },
        );
      }
      const { logs, reached } = await this.#logs.page([event.topicHash], {
        from,
        to: latest,
        latest,
      });
      for (const log of logs) {
        const set = fieldsOf<RouterEvents['ValsetUpdatedEvent']>(event, log);
        const valset = valsetOf(set._validators, set._powers, set._newValsetNonce);
        this.#valsetByCheckpoint.set(routerCheckpoint(valset), valset);
      }
      from = reached + 1;
    }
  }
}

function forecastOf({ success, data }: { success: boolean; data: string }): Forecast {
  return success ? { result: 'succeeds' } : { result: 'fails', data };
}
