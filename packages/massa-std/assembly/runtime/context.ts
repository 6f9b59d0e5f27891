import { Address } from '@massalabs/massa-as-sdk';
import { env } from '@massalabs/massa-as-sdk/assembly/env/env';

const QUOTE = 0x22;

/** No address is shorter, so a search for its opening quote can skip this far. */
const MIN_ADDRESS_LENGTH = 36;

// Every call runs in a new instance, so these never go stale.
let cachedCaller: Address | null = null;
let cachedSelf: Address | null = null;
let nested = false;

/** Who called this contract: an account, another contract, or the sender of a message. */
export function caller(): Address {
  if (!cachedCaller) readCallStack();
  return changetype<Address>(cachedCaller);
}

/** This contract's address. */
export function selfAddress(): Address {
  if (!cachedSelf) readCallStack();
  return changetype<Address>(cachedSelf);
}

/** Whether the caller was itself called, so that this contract may be further up the stack too. */
export function isNestedCall(): bool {
  if (!cachedSelf) readCallStack();
  return nested;
}

/** Takes the last two entries of `["AU…","AS…"]` without parsing the rest. */
function readCallStack(): void {
  const stack = env.callStack();
  const selfEnd = stack.length - 2;
  const selfStart = addressStart(stack, selfEnd);
  cachedSelf = new Address(stack.substring(selfStart, selfEnd));
  if (selfStart == 2) {
    cachedCaller = cachedSelf;
    return;
  }
  const callerEnd = selfStart - 3;
  const callerStart = addressStart(stack, callerEnd);
  cachedCaller = new Address(stack.substring(callerStart, callerEnd));
  nested = callerStart > 2;
}

function addressStart(stack: string, end: i32): i32 {
  let at = end - MIN_ADDRESS_LENGTH;
  while (load<u16>(changetype<usize>(stack) + (at << 1)) != QUOTE) at--;
  return at + 1;
}
