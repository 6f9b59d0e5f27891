import { Address } from '../index';

/** An attempt did not complete: it aborted, ran out of gas, or its message was lost. */
@event
export class JobFailed {
  constructor(
    public id: u64,
    public failures: u32,
    /** 0 if the job is parked until someone calls `retryJob`. */
    public retryAt: u64,
  ) {}
}

/** The schedule's messages were lost, and the watchdog has booked a deferred call instead. */
@event
export class ScheduleRescued {
  constructor(public rescuesInARow: u32) {}
}

/** The schedule has stopped, with its jobs intact, until someone calls `topUpSchedule`. */
@event
export class ScheduleOutOfFunds {
  constructor(public nextRunAt: u64) {}
}

@event
export class ScheduleFunded {
  constructor(
    public funder: Address,
    public amountNanoMas: u64,
  ) {}
}
