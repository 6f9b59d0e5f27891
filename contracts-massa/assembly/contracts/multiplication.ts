import { u256 } from '@trestle/massa-std/assembly';
import { add } from '@trestle/massa-std/assembly/math/u256';

/** A target for `ReadCall`. It knows nothing of gateways. */
@contract({ name: 'multiplication', version: 1 })
export class Multiplication {
  /** Twice `num`. Aborts on overflow. */
  @query getResult(num: u256): u256 {
    return add(num, num);
  }
}
