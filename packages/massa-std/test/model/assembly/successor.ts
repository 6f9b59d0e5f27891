import { Item, storedVersion } from '../../../assembly';
import { Owned } from './parts';

@contract({ name: 'model', version: 2 })
export class Successor extends Owned {
  origin: Item<string> = new Item<string>('origin');

  @migrate adopt(reason: string): void {
    assert(reason != '', 'Give a reason');
    this.origin.save(reason + ' from ' + storedVersion().toString());
  }

  @query migratedFor(): string {
    return this.origin.load();
  }
}
