import { setImmediate, setTimeout as sleep } from 'node:timers/promises';

import { messageOf, TrestleError } from '@trestle/protocol';

import { type Logger, silent } from './log.ts';
import type { Network } from './network.ts';
import type { Store } from './store/store.ts';

/** One job on one chain. Each runs in a loop of its own, so that a dead chain holds up no other. */
export interface Task {
  /** Also names the lock that it runs under. */
  name: string;
  chainId: string;
  /** One bounded step. True if anything moved. */
  run(): Promise<boolean>;
}

/** Why a task's last step failed. */
export interface Trouble {
  task: string;
  chainId: string;
  error: string;
  hint?: string;
  sinceSec: number;
}

export interface ServiceOptions {
  network: Network;
  store: Store;
  /** By default the wall clock. */
  nowSec?: () => number;
  log?: Logger;
}

const MAX_ERROR_PAUSE_MS = 30_000;
const MAX_ERROR_LENGTH = 500;

/** What a validator and a courier share: tasks that run step by step, or by themselves until stopped. */
export abstract class Service {
  readonly network: Network;
  readonly store: Store;
  readonly nowSec: () => number;
  readonly log: Logger;
  protected abstract readonly tasks: readonly Task[];
  readonly #troubles = new Map<string, Trouble>();
  #running?: { stopper: AbortController; loops: Promise<unknown> };

  constructor({
    network,
    store,
    nowSec = () => Math.floor(Date.now() / 1000),
    log = silent,
  }: ServiceOptions) {
    this.network = network;
    this.store = store;
    this.nowSec = nowSec;
    this.log = log;
  }

  /** One step of every task. True if anything moved. A failure is not thrown: see {@link troubles}. */
  async tick(): Promise<boolean> {
    let moved = false;
    for (const task of this.tasks) moved = (await this.#step(task)) || moved;
    return moved;
  }

  /** Runs until {@link stop}. A task with nothing to do looks again after `pollMs`. */
  start(pollMs = 2_000): void {
    if (this.#running) return;
    const stopper = new AbortController();
    const loops = Promise.all(this.tasks.map((task) => this.#loop(task, pollMs, stopper.signal)));
    this.#running = { stopper, loops };
  }

  /** Resolves when every task has ended its step. */
  async stop(): Promise<void> {
    this.#running?.stopper.abort();
    await this.#running?.loops;
    this.#running = undefined;
  }

  troubles(): Trouble[] {
    return [...this.#troubles.values()];
  }

  async #loop(task: Task, pollMs: number, signal: AbortSignal): Promise<void> {
    for (let failures = 0; !signal.aborted;) {
      const moved = await this.#step(task);
      failures = this.#troubles.get(task.name) ? failures + 1 : 0;
      const pauseMs = Math.min(pollMs * 2 ** failures, Math.max(pollMs, MAX_ERROR_PAUSE_MS));
      await (moved
        ? setImmediate()
        : sleep(pauseMs, undefined, { signal: AbortSignal.any([signal]) }).catch(() => undefined));
    }
  }

  async #step(task: Task): Promise<boolean> {
    const { name, chainId } = task;
    const before = this.#troubles.get(name);
    try {
      const moved = await this.store.tryWithLock(name, () => task.run());
      if (moved === undefined) return false;
      // Even if this process had none: a courier that has died may have left one.
      await this.store.troubles.clear(name);
      if (before) this.log.info({ task: name }, 'task recovered');
      this.#troubles.delete(name);
      return moved;
    } catch (cause) {
      const trouble = {
        task: name,
        chainId,
        error: messageOf(cause).slice(0, MAX_ERROR_LENGTH),
        hint: cause instanceof TrestleError ? cause.hint : undefined,
        sinceSec: before?.sinceSec ?? this.nowSec(),
      };
      this.#troubles.set(name, trouble);
      if (trouble.error !== before?.error) this.log.error(trouble, 'task failed');
      // The store may be what failed, and the log has it.
      await this.store.troubles.save(trouble).catch(() => undefined);
      return false;
    }
  }
}
