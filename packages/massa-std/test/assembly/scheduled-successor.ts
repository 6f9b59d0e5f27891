import { handler } from '../../assembly';
import { Task, nowSeconds } from '../../assembly/scheduler/scheduler';
import { Scheduled } from './scheduled';

/** Adds 100 to the tag of each run, and a job as it migrates. */
@contract({ name: 'scheduled', version: 2 })
export class ScheduledSuccessor extends Scheduled {
  @migrate adopt(): void {
    const task = new Task(handler<ScheduledSuccessor>('work', 9), 5_000_000, 1);
    this.scheduler.once(task, nowSeconds() + 3000);
  }

  work(tag: u32): void {
    super.work(tag + 100);
  }
}
