import {
  type Account,
  type Chain,
  EvmChain,
  type Head,
  send,
  type Transaction,
} from '@trestle/chains';
import { unknownName } from '@trestle/deploy/issues';
import { type Delivery, formatMessageId, InputError, type RequestKey } from '@trestle/protocol';
import type { Message, Store } from '@trestle/relayer';

import type { LocalChain } from './local-chains.ts';
import { relayUntilIdle } from './relay-rounds.ts';

/** Which messages a fault meets. With nothing given, all. */
export interface MessageFilter {
  id?: string;
  /** Chain names. */
  from?: string;
  to?: string;
  sender?: string;
}

/** What faults need of the relayer that they disturb. */
interface Host {
  chains: Readonly<Record<string, LocalChain>>;
  store: Store;
  validatorCount: () => number;
  tick: () => Promise<boolean>;
}

/** Of those that meet a message, the newest decides. */
interface HoldRule extends MessageFilter {
  isHeld: boolean;
}

interface Settings {
  heldDeliveries: HoldRule[];
  heldAcks: HoldRule[];
  failing: MessageFilter[];
  stoppedValidators: number[];
}

type Subject = RequestKey & { destChainId: string; sender: string };

const NO_CODE_ON_EVM = '0x000000000000000000000000000000000000dead';

const noFaults = (): Settings => ({
  heldDeliveries: [],
  heldAcks: [],
  failing: [],
  stoppedValidators: [],
});

/** Makes a local network misbehave as real ones do. A fault takes effect at the next `settle` or `advance`. */
export class Faults {
  readonly #host: Host;
  #settings = noFaults();
  /** While deliveries are being reordered, those that may go. */
  #passing?: Set<string>;
  /** By chain name, while a branch that will be dropped is being built. */
  readonly #forks = new Map<string, Head>();
  readonly #sent = new Map<string, Transaction>();

  constructor(host: Host) {
    this.#host = host;
  }

  /** Keeps deliveries back until {@link release}. */
  hold(filter: MessageFilter = {}): void {
    this.#settings.heldDeliveries.push({ ...this.#checked(filter), isHeld: true });
  }

  /** Keeps acks back, and with them refunds and the answers to reads, until {@link release}. */
  holdAcks(filter: MessageFilter = {}): void {
    this.#settings.heldAcks.push({ ...this.#checked(filter), isHeld: true });
  }

  /** Lets these messages and their acks go. Others stay held. */
  async release(filter?: MessageFilter): Promise<void> {
    for (const rules of [this.#settings.heldDeliveries, this.#settings.heldAcks]) {
      if (filter) rules.push({ ...this.#checked(filter), isHeld: false });
      else rules.length = 0;
    }
    await this.#host.store.messages.wake(['blocked']);
  }

  /** Until {@link clear}, destinations record these deliveries as failed: they go to a handler with no code. */
  fail(filter: MessageFilter = {}): void {
    this.#settings.failing.push(this.#checked(filter));
  }

  /** Delivers what is under way, held or not, one by one: newest first, or these ids in this order. */
  async reorder(ids?: readonly string[]): Promise<void> {
    const { messages } = this.#host.store;
    const passing = (this.#passing = new Set());
    try {
      await this.#relay();
      const waiting = await messages.select(
        `SELECT * FROM messages WHERE step = 'deliver' ORDER BY position DESC`,
      );
      const stray = ids?.find((id) => !waiting.some((message) => message.id === id));
      if (stray !== undefined)
        throw new InputError(`No message ${stray} is waiting for its delivery.`);
      for (const id of ids ?? waiting.map((message) => message.id)) {
        passing.add(id);
        await messages.wake(['blocked']);
        await this.#relay();
      }
    } finally {
      this.#passing = undefined;
      await messages.wake(['blocked']);
    }
  }

  /** Submits a message's delivery and its ack again, as anyone can. By default the newest delivered message's. */
  async repeat(id?: string): Promise<void> {
    const { store, chains } = this.#host;
    const [message] = await (id === undefined
      ? store.messages.select(
          'SELECT * FROM messages WHERE delivery_trace IS NOT NULL ORDER BY position DESC LIMIT 1',
        )
      : store.messages.load([id]));
    const legs = [
      [message?.request.destChainId, this.#sent.get(message?.deliveryTrace?.transactionId ?? '')],
      [message?.request.srcChainId, this.#sent.get(message?.ackTrace?.transactionId ?? '')],
    ] as const;
    if (legs.every(([, transaction]) => !transaction)) {
      throw new InputError(
        `Nothing has been submitted${id ? ` for ${id}` : ''} that could be repeated.`,
        {
          hint: 'Settle the network first.',
        },
      );
    }
    for (const [chainId, transaction] of legs) {
      const chain = Object.values(chains).find((one) => one.id === chainId);
      if (!chain || !transaction) continue;
      const account = await chain.node.account(chain.accounts.at(-2)?.secretKey ?? '');
      // Router's Gateway reverts a repeat, and the others skip it.
      if ((await chain.node.simulate(transaction, account.address)).success) {
        await send(chain.node, account, transaction, { pollMs: 1 });
      }
    }
  }

  /**
   * Runs `branch`, and then drops all that it did on that chain, as a reorg short of finality does.
   *
   * @example await net.faults.reorg('alpha', () => net.alpha.token.transferCrossChain(5n, to, recipient));
   */
  async reorg(chainName: string, branch: () => Promise<unknown>): Promise<void> {
    const chain = this.#chainNamed(chainName);
    const head = await chain.node.head();
    const undo = await undoerOf(chain, head);
    this.#forks.set(chainName, head);
    try {
      await branch();
    } finally {
      await undo();
      this.#forks.delete(chainName);
    }
  }

  /** `index` counts from 0 in the config's `validators`. */
  stopValidator(index: number): void {
    const count = this.#host.validatorCount();
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new InputError(`There is no validator ${index}.`, { hint: `Give 0 to ${count - 1}.` });
    }
    this.#settings.stoppedValidators.push(index);
  }

  async startValidator(index: number): Promise<void> {
    this.#settings.stoppedValidators = this.#settings.stoppedValidators.filter(
      (stopped) => stopped !== index,
    );
    await this.#host.store.messages.wake(['waiting']);
  }

  /** Ends every fault. */
  async clear(): Promise<void> {
    this.#settings = noFaults();
    await this.#host.store.messages.wake(['blocked', 'waiting']);
  }

  /** Where the relayer meets the faults. Tests have no need of it. */
  readonly hooks = {
    holds: ({ id, step, request }: Message): boolean => {
      if (step === 'deliver' && this.#passing) return !this.#passing.has(id);
      const rules = this.#settings[step === 'deliver' ? 'heldDeliveries' : 'heldAcks'];
      return rules.findLast((rule) => this.#meets(rule, request))?.isHeld ?? false;
    },
    amendDelivery: (delivery: Delivery): Delivery => {
      if (!this.#settings.failing.some((filter) => this.#meets(filter, delivery))) return delivery;
      const chain = Object.values(this.#host.chains).find(({ id }) => id === delivery.destChainId);
      return {
        ...delivery,
        handler: (chain?.kind === 'massa' && chain.accounts[0]?.address) || NO_CODE_ON_EVM,
      };
    },
    isStopped: (index: number): boolean => this.#settings.stoppedValidators.includes(index),
    /** The local Massa chain makes everything final at once, so the relayer must not look at a branch of it. */
    isSuspended: (): boolean =>
      [...this.#forks.keys()].some((name) => this.#chainNamed(name).kind === 'massa'),
    /** The chain, with nothing final beyond a fork. */
    nodeOf: ({ node }: LocalChain): Chain => {
      if (node.kind !== 'evm') return node;
      const head = async () => {
        const real = await node.head();
        const fork = this.#forks.get(node.name)?.latest;
        return fork && fork.height < real.final.height ? { ...real, final: fork } : real;
      };
      return Object.assign(new EvmChain(node), { head });
    },
    recording: (account: Account): Account => ({
      address: account.address,
      sign: async (transaction, options) => {
        const signed = await account.sign(transaction, options);
        this.#sent.set(signed.id, transaction);
        return signed;
      },
    }),
    snapshot: (): (() => void) => {
      const saved = structuredClone(this.#settings);
      return () => void (this.#settings = structuredClone(saved));
    },
  };

  /** The clock stands still meanwhile, so Massa is made final by hand. */
  async #relay(): Promise<void> {
    const chains = Object.values(this.#host.chains);
    await relayUntilIdle(chains, () => {
      for (const chain of chains) if (chain.kind === 'massa') chain.engine.finalize();
      return this.#host.tick();
    });
  }

  #meets({ id, from, to, sender }: MessageFilter, subject: Subject): boolean {
    return (
      (id === undefined || id === formatMessageId(subject)) &&
      (from === undefined || this.#chainNamed(from).id === subject.srcChainId) &&
      (to === undefined || this.#chainNamed(to).id === subject.destChainId) &&
      (sender === undefined || sender.toLowerCase() === subject.sender.toLowerCase())
    );
  }

  #checked(filter: MessageFilter): MessageFilter {
    for (const name of [filter.from, filter.to]) if (name !== undefined) this.#chainNamed(name);
    return { ...filter };
  }

  #chainNamed(name: string): LocalChain {
    const { chains } = this.#host;
    const chain = Object.hasOwn(chains, name) ? chains[name] : undefined;
    if (chain) return chain;
    throw new InputError(unknownName('chain', name, Object.keys(chains)));
  }
}

/** Gives a function that returns to `fork`, and builds an empty branch at least as long as the one dropped. */
async function undoerOf(chain: LocalChain, fork: Head): Promise<() => Promise<void> | void> {
  if (chain.kind === 'massa') {
    const { engine } = chain;
    const id = engine.snapshot();
    return () => {
      const { timeMs } = engine;
      engine.revert(id);
      engine.advanceTo(timeMs);
    };
  }
  const restore = await chain.engine.snapshot();
  return async () => {
    const { height } = await chain.node.block('latest');
    await restore();
    await chain.engine.mine(height - fork.latest.height + 1);
  };
}
