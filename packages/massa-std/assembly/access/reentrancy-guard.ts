import { Item } from '../index';

/**
 * Refuses a second entry between `enter` and `exit`. Call `exit` on every path that returns: a
 * missed one locks the guarded methods for good. An abort needs none, as it undoes `enter`.
 *
 * The flag is in storage because a nested call gets fresh memory. The first caller pays 0.001 MAS
 * for its entry, which then stays, so that later calls need no coins and no balance.
 */
export class ReentrancyGuard {
  private entered: Item<bool> = new Item<bool>('guard');

  enter(): void {
    assert(!this.entered.loadOr(false), 'ReentrancyGuard: re-entrant call');
    this.entered.save(true);
  }

  exit(): void {
    this.entered.save(false);
  }
}
