// Exposes the scheduler with no permissions, and handlers that misbehave on request.
import { Context, generateEvent } from '@massalabs/massa-as-sdk';
import { Address, Bytes, Coins, Map, emit, handler } from '../../assembly';
import { Scheduler, Task, Timing, nowSeconds } from '../../assembly/scheduler/scheduler';

export enum Behaviour {
  Work,
  Abort,
  BurnGas,
  Chatter,
  Store,
  CancelItself,
  AddJob,
}

@event
export class Ran {
  constructor(
    public tag: u32,
    public dueAt: u64,
    public missed: u64,
    public atMs: u64,
  ) {}
}

@contract({ name: 'scheduled', version: 1 })
export class Scheduled {
  @component scheduler: Scheduler = new Scheduler();
  behaviours: Map<u32, u8> = new Map<u32, u8>('behaviours');
  values: Map<u32, u64> = new Map<u32, u64>('values');

  @init create(): void {}

  authorizeUpgrade(): void {}

  /** Adds `count` jobs, tagged from `tag` on, and returns the last id. */
  @exec add(tag: u32, count: u32, at: u64, everySeconds: u64, timing: Timing): u64 {
    let id: u64 = 0;
    for (let i: u32 = 0; i < count; i++) {
      const task = new Task(handler<Scheduled>('work', tag + i), 5_000_000, 1);
      if (everySeconds == 0) id = this.scheduler.once(task, at, timing);
      else id = this.scheduler.every(task, at, everySeconds, timing);
    }
    return id;
  }

  @exec addSized(maxGas: u64, maxEvents: u32, at: u64): u64 {
    return this.scheduler.once(new Task(handler<Scheduled>('work', 0), maxGas, maxEvents), at);
  }

  @exec addPayout(to: Address, amount: u64, isExempt: bool): u64 {
    const task = new Task(handler<Scheduled>('pay', to, amount, isExempt), 5_000_000, 0);
    return this.scheduler.once(task, nowSeconds() + 60);
  }

  @exec watch(tag: u32, address: Address, key: Bytes): u64 {
    const task = new Task(handler<Scheduled>('work', tag), 5_000_000, 1);
    return this.scheduler.onChange(task, address, key);
  }

  @exec cancel(id: u64): bool {
    return this.scheduler.cancel(id);
  }

  @exec behave(tag: u32, behaviour: Behaviour): void {
    this.behaviours.save(tag, <u8>behaviour);
  }

  @exec setValue(key: u32, value: u64): void {
    this.values.save(key, value);
  }

  @exec withdraw(to: Address, amount: u64): void {
    this.scheduler.withdraw(to, amount);
  }

  @exec sweep(to: Address): void {
    Coins.pay(to, this.scheduler.otherBalance());
  }

  @exec configure(feePerMegaGas: u64, watchdogEverySeconds: u64): void {
    this.scheduler.configure(feePerMegaGas, watchdogEverySeconds);
  }

  @query otherBalance(): u64 {
    return this.scheduler.otherBalance();
  }

  @scheduled work(tag: u32): void {
    const run = this.scheduler.currentRun();
    emit(new Ran(tag, run.dueAt, run.missed, Context.timestamp()));

    const behaviour = <i32>this.behaviours.loadOr(tag, 0);
    assert(behaviour != Behaviour.Abort, 'told to abort');
    if (behaviour == Behaviour.BurnGas) while (Context.remainingGas() > 0);
    if (behaviour == Behaviour.Chatter) for (let i = 0; i < 20; i++) generateEvent('chatter');
    if (behaviour == Behaviour.Store) this.values.save(<u32>run.dueAt, 1);
    if (behaviour == Behaviour.CancelItself) this.scheduler.cancel(run.id);
    if (behaviour == Behaviour.AddJob) this.add(tag + 1, 1, run.dueAt + 100, 0, Timing.BestEffort);
  }

  @scheduled pay(to: Address, amount: u64, isExempt: bool): void {
    if (isExempt) this.scheduler.exempt(amount);
    Coins.pay(to, amount);
  }
}
