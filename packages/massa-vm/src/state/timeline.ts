import { hash } from 'node:crypto';
import { numberKey } from '../bytes.ts';
import { THREADS } from '../constants.ts';
import { ChainInputError } from '../errors.ts';
import {
  executeSlot,
  nextBusySlot,
  type SlotInput,
  type SlotResult,
} from '../execution/execute-slot.ts';
import type { Flood } from '../execution/messages.ts';
import { executeReadOnly, type ReadOnlyRequest } from '../execution/read-only.ts';
import { threadOf } from '../ids.ts';
import type { Operation } from '../operation.ts';
import { LAST_SLOT, nextSlotInThread, slotAt, slotIndex } from '../slot.ts';
import type { Receipt, SlotReport } from '../types.ts';
import { nextChance, selectBlock } from './block.ts';
import { withFinality } from './events.ts';
import { SortedMap } from './sorted-map.ts';
import type { Settings, World } from './world.ts';

/** When an executed slot becomes final: at once, at `finalize()`, or some wall time after its last operation. */
export type Finality = 'instant' | 'manual' | { afterMs: number };

const BURST_PERIODS_LEFT = 7;

type Edit = (world: World) => World;

/** One speculative change, with what is needed to make it again. */
interface Step {
  world: World;
  finalAtMs: number;
  input?: SlotInput;
  edit?: Edit;
}

interface State {
  readonly head: World;
  readonly final: World;
  /** What lies between `final` and `head`, oldest first. */
  readonly steps: SortedMap<Step>;
  readonly stepCount: number;
  /** Signed operations that wait for a block. */
  readonly waiting: readonly Operation[];
  /** How often slots were replayed. It goes into block ids, so a replay has other addresses and random numbers. */
  readonly fork: number;
  /** Of the latest signed operation. */
  readonly lastExpirePeriod?: number;
}

/** The clock, the speculative and final states, and the ways back. */
export class Timeline {
  readonly settings: Settings;
  readonly listeners = new Set<(report: SlotReport) => void>();
  /** While false, submitted operations wait for the clock to reach their slot. */
  minesAtOnce = true;
  readonly #finality: Finality;
  readonly #snapshots: State[] = [];
  #state: State;

  constructor(settings: Settings, world: World, finality: Finality) {
    this.settings = settings;
    this.#finality = finality;
    this.#state = {
      head: world,
      final: world,
      steps: SortedMap.of(),
      stepCount: 0,
      waiting: [],
      fork: 0,
    };
  }

  get head(): World {
    return this.#state.head;
  }

  /** Finality is worked out when asked for, so the chain holds no timer. */
  get final(): World {
    for (let next; (next = this.#state.steps.first()) && next[1].finalAtMs <= performance.now();) {
      this.#change({ final: next[1].world, steps: this.#state.steps.without(next[0]) });
    }
    return this.#state.final;
  }

  get waiting(): readonly Operation[] {
    return this.#state.waiting;
  }

  finalize(): void {
    this.#change({ final: this.head, steps: SortedMap.of() });
  }

  snapshot(): number {
    return this.#snapshots.push(this.#state);
  }

  revert(id: number): void {
    const state = this.#snapshots[id - 1];
    if (!state)
      throw new ChainInputError(`There is no snapshot ${id}. Use an id that snapshot returned.`);
    this.#state = state;
  }

  nextBusySlot(): number {
    const next = this.waiting.reduce(
      (soonest, operation) => Math.min(soonest, nextChance(operation, this.head.slot)),
      nextBusySlot(this.head),
    );
    return next > LAST_SLOT ? Infinity : next;
  }

  advanceTo(slot: number, maxBusySlots = Infinity): void {
    if (!(slot <= LAST_SLOT))
      throw new ChainInputError(
        'The clock cannot go that far: it ends some 35,000 years after genesis.',
      );
    for (let next, busy = 0; (next = this.nextBusySlot()) <= slot; busy++) {
      if (busy === maxBusySlots) {
        throw new ChainInputError(
          `The clock stopped at period ${slotAt(this.head.slot).period}, after ${busy} slots with work in them. Advance in smaller steps.`,
        );
      }
      this.#produce(next);
    }
    if (slot > this.head.slot) this.#commit({ ...this.head, slot }, {});
  }

  /** Takes signed operations. One that is known already is ignored, as on the node. */
  submit(operations: Operation[]): void {
    const known = new Set(this.waiting.map(({ id }) => id));
    const fresh = operations.filter(
      ({ id }) => !this.head.operations.get(id) && !known.has(id) && known.add(id),
    );
    const [first] = fresh;
    if (!first) return;
    if (!this.minesAtOnce) return this.#change({ waiting: [...this.waiting, ...fresh] });

    const { period } = slotAt(this.head.slot);
    const periodsLeft = Math.min(...fresh.map(({ expirePeriod }) => expirePeriod)) - period;
    // A node would put a burst into one block. Here each operation has its own, so late ones must not wait for their thread.
    const anyThread =
      first.expirePeriod === this.#state.lastExpirePeriod && periodsLeft <= BURST_PERIODS_LEFT;
    // Opening a new period gives the sender's next operation another expiry. Otherwise a repeated call would be a duplicate.
    if (!anyThread && periodsLeft > 0) this.advanceTo(slotIndex(period, THREADS - 1));

    const queued = anyThread ? fresh.map((operation) => ({ ...operation, anyThread })) : fresh;
    this.#change({ waiting: [...this.waiting, ...queued], lastExpirePeriod: first.expirePeriod });
    while (this.waiting.length > 0) this.advanceTo(this.nextBusySlot());
  }

  /** Runs an operation first in the next block of its sender's thread. The result is a reason if it was skipped. */
  runNow(sender: string, build: (slot: number) => Operation): Receipt | string {
    const nextSlot = () => nextSlotInThread(this.head.slot, threadOf(sender));
    // A listener may move the clock, hence the loop.
    while (this.nextBusySlot() < nextSlot()) this.#produce(this.nextBusySlot());
    const operation = build(nextSlot());
    const { receipts, report } = this.#produce(nextSlot(), [operation]);
    const receipt = receipts.get(operation.id);
    if (!receipt)
      return report.dropped.find(({ operationId }) => operationId === operation.id)?.reason ?? '';
    return { ...receipt, events: withFinality(receipt.events, this.#finality === 'instant') };
  }

  flood(flood: Flood): void {
    this.#produce(this.head.slot + 1, [], flood);
  }

  readOnly(request: ReadOnlyRequest): Receipt {
    return executeReadOnly(
      { settings: this.settings, before: this.head, final: this.final },
      request,
    );
  }

  /** A test's change, made to the final state and to everything after it. */
  edit(edit: Edit): void {
    const final = edit(this.final);
    const steps = this.#state.steps
      .entries()
      .map(([key, step]) => [key, { ...step, world: edit(step.world) }] as const);
    this.#change({ final, steps: SortedMap.of(steps) });
    this.#commit(edit(this.head), { edit });
  }

  /** Goes back to the final state and executes the later slots again, in other blocks. */
  replay(keep: (operation: Operation) => boolean): void {
    const { final } = this;
    const { steps, waiting, fork } = this.#state;
    this.#change({ head: final, steps: SortedMap.of(), waiting: [], fork: fork + 1 });
    for (const { world, input, edit } of steps.values()) {
      this.advanceTo(input ? world.slot - 1 : world.slot);
      if (input && world.slot > this.head.slot)
        this.#produce(world.slot, input.operations.filter(keep), input.flood);
      if (edit) this.#commit(edit(this.head), { edit });
    }
    this.#change({ waiting });
  }

  #produce(slot: number, first: Operation[] = [], flood?: Flood): SlotResult {
    const {
      block: operations,
      waiting,
      dropped,
    } = selectBlock(this.head, slot, [...first, ...this.waiting]);
    const contents = `${this.#state.fork} ${slot} ${operations.map(({ id }) => id).join()}`;
    const block = operations.length > 0 ? hash('sha256', contents, 'buffer') : undefined;
    const input = { operations, flood };
    const result = executeSlot(
      { settings: this.settings, before: this.head, final: this.final, slot, block },
      input,
    );
    this.#change({ waiting });
    this.#commit(result.world, { input });

    const { report } = result;
    report.dropped.unshift(...dropped);
    for (const listener of [...this.listeners]) {
      listener({ ...report, events: withFinality(report.events, this.#finality === 'instant') });
    }
    return result;
  }

  #commit(world: World, cause: Pick<Step, 'input' | 'edit'>): void {
    const finality = this.#finality;
    if (finality === 'instant') return this.#change({ head: world, final: world });

    // Only an operation's sender needs time to see it speculative. Other steps are final with those before them.
    const waitMs =
      finality === 'manual' ? Infinity : cause.input?.operations.length ? finality.afterMs : 0;
    const { steps, stepCount } = this.#state;
    const step = { world, finalAtMs: performance.now() + waitMs, ...cause };
    this.#change({
      head: world,
      steps: steps.with(numberKey(stepCount), step),
      stepCount: stepCount + 1,
    });
  }

  #change(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
  }
}
