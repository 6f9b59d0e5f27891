import { SLOT_MS } from '@trestle/massa-vm/constants';

import type { LocalChain, LocalChains } from './local-chains.ts';
import { relayUntilIdle } from './relay-rounds.ts';

/** What the clock needs of a relayer. */
export interface Worker {
  /** True if anything changed. */
  tick(): Promise<boolean>;
  /** When a message that waits for time is due again. */
  nextWorkSec(): Promise<number | undefined>;
  /** Ends every back-off. */
  retryNow(): Promise<void>;
}

/** Long enough for a Massa handler and its settlement, and shorter than any security module's useful delay. */
const QUIET_MS = 64_000;
/** Contracts that keep each other busy never fall quiet, so settling ends here at the latest. */
const MAX_SETTLE_MS = 1_800_000;

/** Moves every chain through time together, and lets the relayer work wherever something happens. */
export class Clock {
  readonly #vm: LocalChains['vm'];
  readonly #chains: LocalChain[];
  readonly #relayer: Worker;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(vm: LocalChains['vm'], chains: LocalChain[], relayer: Worker) {
    this.#vm = vm;
    this.#chains = chains;
    this.#relayer = relayer;
  }

  /** Relays, moving the clock only as far as messages under way need. */
  settle(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#relayer.retryNow();
      await this.#settle();
    });
  }

  advance(durationMs: number): Promise<void> {
    return this.#inTurn(async () => {
      await this.#relayer.retryNow();
      await this.#runFor(durationMs);
      await this.#catchUpEvmChains();
      await this.#settle();
    });
  }

  /** Goes that far and no further, so a message may be left under way. */
  runFor(durationMs: number): Promise<void> {
    return this.#inTurn(() => this.#runFor(durationMs));
  }

  /** A real-time loop and a person may both move the clock, and the relayer takes one tick at a time. */
  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #settle(): Promise<void> {
    const lastMs = this.#vm.timeMs + MAX_SETTLE_MS;
    await this.#relay();
    for (let quietAtMs = this.#vm.timeMs + QUIET_MS; await this.#step(quietAtMs);) {
      if (await this.#relay()) quietAtMs = Math.min(lastMs, this.#vm.timeMs + QUIET_MS);
    }
  }

  /** Stops at each moment on the way at which something falls due, so that causes precede their effects. */
  async #runFor(durationMs: number): Promise<void> {
    const endMs = this.#vm.timeMs + durationMs;
    try {
      do await this.#relay();
      while (await this.#step(endMs));
    } finally {
      // Chains do not wait for a broken relayer.
      this.#vm.advanceTo(endMs);
    }
  }

  /** An EVM chain's time is its last block's. */
  async #catchUpEvmChains(): Promise<void> {
    for (const chain of this.#chains) if (chain.kind === 'evm') await chain.engine.mine();
  }

  /** Does all that can be done without waiting. True if there was anything. */
  #relay(): Promise<boolean> {
    return relayUntilIdle(this.#chains, () => this.#relayer.tick());
  }

  /** Goes to the next moment with work in it, if there is one by `limitMs`. */
  async #step(limitMs: number): Promise<boolean> {
    const relayerMs = ((await this.#relayer.nextWorkSec()) ?? Infinity) * 1000;
    const dueMs = Math.min(relayerMs, this.#vm.nextWorkTimeMs() ?? Infinity);
    const nextMs = Math.max(dueMs, this.#vm.timeMs + SLOT_MS);
    if (nextMs > limitMs) return false;
    this.#vm.advanceTo(nextMs);
    if (nextMs >= relayerMs) await this.#catchUpEvmChains();
    return true;
  }
}
