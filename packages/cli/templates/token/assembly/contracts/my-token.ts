import { caller, u256 } from '@trestle/kit/assembly';
import { XERC20Base } from '@trestle/kit/assembly/xerc20/xerc20';

/** An MRC20 that moves between chains, and that its holders can burn. */
@contract({ name: 'my-token', version: 1 })
export class MyToken extends XERC20Base {
  /** Destroys the caller's tokens. It makes no new room under the cap. */
  @exec burn(amount: u256): void {
    this.token.burnOf(caller(), amount);
  }
}
