import { Address, Item } from '@trestle/kit/assembly';
import { Ownership } from '@trestle/kit/assembly/access/ownership';

/** Holds one notice, which its owner writes. */
@contract({ name: 'notice-board', version: 1 })
export class NoticeBoard {
  /** Adds `owner`, `transferOwnership` and `acceptOwnership`. */
  @component ownership: Ownership = new Ownership();
  text: Item<string> = new Item<string>('notice');

  /** Starts with no notice. */
  @init create(owner: Address): void {
    this.ownership.initialize(owner);
  }

  /** Replaces the notice. Owner only. */
  @exec({ maxInputBytes: 1024 }) post(notice: string): void {
    this.ownership.requireOwner();
    this.text.save(notice);
  }

  /** The notice, or an empty text. */
  @query notice(): string {
    return this.text.loadOr('');
  }
}
