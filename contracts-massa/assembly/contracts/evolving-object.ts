import { Address, Item, caller, emit, handler } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { Scheduler, Task, nowSeconds } from '@trestle/massa-std/assembly/scheduler/scheduler';

const GROW_GAS: u64 = 5_000_000;

export enum Stage {
  Seed,
  Sprout,
  Sapling,
  Tree,
}

@event
export class Evolved {
  constructor(public stage: Stage) {}
}

/** A plant that grows from seed to tree with nobody calling. Each stage schedules the next. */
@contract({ name: 'evolving-object', version: 1 })
export class EvolvingObject {
  @component ownership: Ownership = new Ownership();

  @component scheduler: Scheduler = new Scheduler();
  current: Item<Stage> = new Item<Stage>('stage');

  /** Plants the seed. The deployer pays `fundsNanoMas` into the schedule. */
  @init create(firstStageSeconds: u32, fundsNanoMas: u64): void {
    this.ownership.initialize(caller());
    this.current.save(Stage.Seed);
    this.scheduler.topUpSchedule(fundsNanoMas);
    this.growAfter(nowSeconds(), firstStageSeconds);
  }

  /** Takes MAS back out, the schedule's last. Owner only. */
  @exec withdraw(to: Address, amountNanoMas: u64): void {
    this.ownership.requireOwner();
    this.scheduler.withdrawAny(to, amountNanoMas);
  }

  /** How far the plant has grown. */
  @query stage(): Stage {
    return this.current.load();
  }

  /** Moves on a stage. Each lasts twice as long as the one before. */
  @scheduled grow(lastedSeconds: u64): void {
    const stage = <Stage>(this.current.load() + 1);
    this.current.save(stage);
    emit(new Evolved(stage));
    // Counting from when this run was due, not from now, keeps a late one from delaying the rest.
    if (stage != Stage.Tree) this.growAfter(this.scheduler.currentRun().dueAt, 2 * lastedSeconds);
  }

  private growAfter(from: u64, seconds: u64): void {
    const task = new Task(handler<EvolvingObject>('grow', seconds), GROW_GAS, 1);
    this.scheduler.once(task, from + seconds);
  }
}
