import { balance } from '@massalabs/massa-as-sdk';
import { Item } from '../index';

const FORMAT_VERSION: u8 = 1;

/** Kept back for the storage that the scheduler's own bookkeeping may need, so that it never aborts. */
export const RESERVE_NANO_MAS: u64 = 50_000_000;

/** A check that has been sent and has not arrived. */
@struct
export class PendingCheck {
  constructor(
    public serial: u64,
    public slot: u64,
  ) {}
}

/** The one run that has been sent and has not completed. */
@struct
export class PendingRun {
  /** 0 if there is none. */
  serial: u64 = 0;
  lastSlot: u64 = 0;
  /** How many jobs it may take. */
  size: u32 = 0;
  /** The job it is for, if it takes one alone; otherwise 0. */
  soleJob: u64 = 0;
  /** A deferred call is sure to run, so one that did not complete has aborted. */
  isDeferred: bool = false;
}

@struct
export class ScheduleState {
  feePerMegaGasNanoMas: u64 = 10_000;
  watchdogEverySeconds: u64 = 3600;

  lastJobId: u64 = 0;
  jobs: u64 = 0;
  failingJobs: u64 = 0;
  watches: u32 = 0;
  /** How many more jobs run one at a time, in search of the one that aborted a batch. */
  suspects: u32 = 0;

  lastSerial: u64 = 0;
  run: PendingRun = new PendingRun();
  /** Latest first. */
  checks: PendingCheck[] = [];
  /** The slot of the live watchdog, or of the last one if that has passed. */
  watchdogSlot: u64 = 0;
  /** Watchdogs in a row that had to run jobs themselves. */
  rescues: u32 = 0;
  lastWakeAt: u64 = 0;

  fundsNanoMas: u64 = 0;
  outOfFunds: bool = false;
  /** Recent spending, and the runs it bought. */
  spentNanoMas: u64 = 0;
  spentOnRuns: u64 = 0;
  runsPerYear: u64 = 0;
}

/** Who pays for the fees and storage of the current call. */
export enum Payer {
  /** The scheduler woke by itself. */
  Funds,
  /** The contract called the scheduler: its caller is billed as for any other cost. */
  Caller,
}

/**
 * The stored state, and the books on its funds. A wake-up is charged the fall in the contract's
 * balance while it runs, so no fee or storage byte can come out of other MAS unseen.
 */
export class Ledger {
  private format: Item<u8> = new Item<u8>('schedule.format');
  private stored: Item<ScheduleState> = new Item<ScheduleState>('schedule.state');
  private balanceMark: u64 = 0;
  payer: Payer = Payer.Caller;

  read(): ScheduleState {
    if (!this.format.exists()) return new ScheduleState();
    assert(
      this.format.load() == FORMAT_VERSION,
      'Scheduler: its storage was written by a newer version; upgrade the contract',
    );
    return this.stored.load();
  }

  /** Starts a change, which `commit` ends. */
  open(payer: Payer): ScheduleState {
    const state = this.read();
    if (!this.format.exists()) this.format.save(FORMAT_VERSION);
    this.payer = payer;
    this.balanceMark = balance();
    return state;
  }

  commit(state: ScheduleState): void {
    this.stored.save(state);
    if (this.payer == Payer.Caller) return;

    const funds = this.remaining(state);
    this.balanceMark = balance();
    if (funds == state.fundsNanoMas) return;
    setFunds(state, funds);
    this.stored.save(state);
  }

  canAfford(state: ScheduleState, costNanoMas: u64): bool {
    const cost = this.payer == Payer.Funds ? costNanoMas : 0;
    return this.remaining(state) >= cost + RESERVE_NANO_MAS;
  }

  /** Never more than the balance, in case the contract's own code has spent what was not its own. */
  private remaining(state: ScheduleState): u64 {
    if (this.payer == Payer.Caller) return state.fundsNanoMas;
    const held = balance();
    const funds = max(state.fundsNanoMas + held, this.balanceMark) - this.balanceMark;
    return min(funds, held);
  }
}

/** Records spending, or a refund of it. */
export function setFunds(state: ScheduleState, fundsNanoMas: u64): void {
  state.spentNanoMas = max(state.spentNanoMas + state.fundsNanoMas, fundsNanoMas) - fundsNanoMas;
  state.fundsNanoMas = fundsNanoMas;
}
