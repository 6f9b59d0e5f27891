import { Handler } from '../index';

/** The node starts no instance with less. */
const MIN_TASK_GAS: u64 = 2_100_000;
/** With the scheduler's own work, this fits the 1,000,000,000 gas that a slot is sure to offer. */
const MAX_TASK_GAS: u64 = 850_000_000;
/** The node allows 25 in an execution, and the scheduler may need one. */
export const MAX_BATCH_EVENTS: u32 = 24;
const MAX_ARGUMENT_BYTES = 1024;

/**
 * What a job does, and what it needs. A task that takes more than it declares may abort a shared
 * batch. It is then run alone, so honest figures keep the schedule fast but do not keep it safe.
 */
@struct
export class Task {
  constructor(
    /** A `@scheduled` method of this contract and its arguments, from `handler<T>(...)`. */
    public handler: Handler,
    /** The most gas one run uses, nested calls included. Each `sendMessage` takes 40,000,000. */
    public maxGas: u64,
    /** The most events one run emits, nested calls included. */
    public maxEvents: u32,
  ) {}
}

export function requireRunnable(task: Task): void {
  assert(task.maxGas >= MIN_TASK_GAS, 'Scheduler: maxGas under 2,100,000 can never run');
  assert(task.maxGas <= MAX_TASK_GAS, 'Scheduler: maxGas over 850,000,000 may never fit a slot');
  assert(task.maxEvents <= MAX_BATCH_EVENTS, 'Scheduler: a task may emit at most 24 events');
  assert(
    task.handler.args.length <= MAX_ARGUMENT_BYTES,
    'Scheduler: arguments over 1,024 bytes; store them and pass a key',
  );
}
