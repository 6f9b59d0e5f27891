import { Address, caller, remote } from '../../assembly';
import { Ownership } from '../../assembly/access/ownership';
import { Pausable } from '../../assembly/access/pausable';
import { ReentrancyGuard } from '../../assembly/access/reentrancy-guard';

@contract({ name: 'guarded', version: 1 })
export class Guarded {
  @component ownership: Ownership = new Ownership();

  @component pausable: Pausable = new Pausable(this.ownership);
  guard: ReentrancyGuard = new ReentrancyGuard();

  @init create(): void {
    this.ownership.initialize(caller());
  }

  /** Calls `visit` on each contract of `route` in turn, each from inside the last. */
  @exec visit(route: Address[]): void {
    this.pausable.requireNotPaused();
    this.guard.enter();
    if (route.length > 0) remote<Guarded>(route[0]).visit(route.slice(1));
    this.guard.exit();
  }
}
