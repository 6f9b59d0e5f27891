import type { EventFilter } from '@massalabs/massa-web3';
import type { Abi } from './abi.ts';
import {
  decodeEvent,
  encodeCall,
  type DecodedEvent,
  type EncodedCall,
  type StorageEntry,
} from './calls.ts';
import { AbiError, ContractError } from './errors.ts';
import { estimateCall, type Estimate } from './estimate.ts';
import {
  uniqueGasLimit,
  waitForEvents,
  type AnyProvider,
  type NodeEvent,
  type OperationOptions,
  type SigningProvider,
} from './operations.ts';

export interface ReadOptions {
  /** Whom the contract sees as its caller. */
  caller?: string;
}

export interface SendOptions extends OperationOptions {
  /** `speculative` by default. With `none`, the receipt has no events. */
  wait?: 'speculative' | 'final' | 'none';
}

export interface Receipt<Result, Event> {
  operationId: string;
  /** The events of this contract, in order. */
  events: Event[];
  /**
   * What the method returned when simulated just before sending: an operation has no result.
   * Undefined if `coins` and `maxGas` were both given, since nothing is simulated then.
   */
  simulatedResult: Result | undefined;
}

/** A deployed contract, reached through any massa-web3 provider. */
export class Contract<Event extends DecodedEvent = DecodedEvent> {
  readonly provider: AnyProvider;
  readonly address: string;
  readonly abi: Abi;

  constructor(provider: AnyProvider, address: string, abi: Abi) {
    this.provider = provider;
    this.address = address;
    this.abi = abi;
  }

  /** Runs a call read-only, on the node's speculative state. */
  async read<Result>(call: EncodedCall<Result>, { caller }: ReadOptions = {}): Promise<Result> {
    const { value, info } = await this.provider.readSC({
      target: this.address,
      func: call.name,
      parameter: call.parameter,
      caller,
    });
    if (info.error) throw new ContractError(call.name, info.error);
    return call.decode(value);
  }

  /** What a call would return and need, without sending it. */
  async simulate<Result>(
    call: EncodedCall<Result>,
    options: ReadOptions & Pick<SendOptions, 'value' | 'coins'> = {},
  ): Promise<Estimate<Result>> {
    const { caller = this.#signer().address, value, coins } = options;
    return estimateCall(this.provider, { target: this.address, caller, call, value, coins });
  }

  /** Estimates, sends and waits. A call that fails in simulation is never sent. */
  async send<Result>(
    call: EncodedCall<Result>,
    options: SendOptions = {},
  ): Promise<Receipt<Result, Event>> {
    const signer = this.#signer();
    const { coins, maxGas, result } =
      options.coins !== undefined && options.maxGas !== undefined
        ? { coins: options.coins, maxGas: options.maxGas, result: undefined }
        : await this.simulate(call, { value: options.value, coins: options.coins });

    const { id } = await signer.callSC({
      target: this.address,
      func: call.name,
      parameter: call.parameter,
      coins,
      fee: options.fee,
      maxGas: uniqueGasLimit(options.maxGas ?? maxGas),
    });
    const { wait, timeoutMs } = options;
    const events =
      wait === 'none'
        ? []
        : await waitForEvents(signer, id, {
            method: call.name,
            isFinal: wait === 'final',
            timeoutMs,
          });
    return {
      operationId: id,
      events: events.flatMap((event) => this.#decode(event)),
      simulatedResult: result,
    };
  }

  /** The contract's events that the node still has, less those of failed executions. */
  async events(
    filter: Omit<EventFilter, 'smartContractAddress' | 'isError'> = {},
  ): Promise<(Event & Pick<NodeEvent, 'context'>)[]> {
    const events = await this.provider.getEvents({ ...filter, smartContractAddress: this.address });
    return events.flatMap((event) =>
      this.#decode(event).map((decoded) => ({ ...decoded, context: event.context })),
    );
  }

  /** Reads a stored value without running the contract; null if it is absent. */
  async load<Value>(entry: StorageEntry<Value>, { final = false } = {}): Promise<Value | null> {
    const [bytes] = await this.provider.readStorage(this.address, [entry.key], final);
    return bytes ? entry.decode(bytes) : null;
  }

  /** A callee can emit text that looks like ours, and a failed execution leaves its events. */
  #decode({ data, context }: NodeEvent): Event[] {
    const isOurs = context.call_stack.at(-1) === this.address && !context.is_error;
    const event = isOurs ? decodeEvent(this.abi, data) : undefined;
    return event ? [event as Event] : [];
  }

  #signer(): SigningProvider {
    if ('callSC' in this.provider) return this.provider;
    throw new AbiError('This provider has no account. Create the client with one that can sign.');
  }
}

type UntypedClient = { address: string; contract: Contract } & Record<
  string,
  (...args: unknown[]) => Promise<unknown>
>;

/** A client with the methods of a generated one, made from an ABI at run time. */
export function untypedClient(provider: AnyProvider, address: string, abi: Abi): UntypedClient {
  const contract = new Contract(provider, address, abi);
  const methods = abi.methods
    .filter(({ kind }) => kind !== 'init')
    .map(({ name, kind, parameters }) => {
      const method = async (...args: unknown[]) => {
        const call = encodeCall(abi, name, args.slice(0, parameters.length));
        const options = args[parameters.length] as (ReadOptions & SendOptions) | undefined;
        return kind === 'query' ? contract.read(call, options) : contract.send(call, options);
      };
      return [name, method] as const;
    });
  return { ...Object.fromEntries(methods), address, contract } as UntypedClient;
}
