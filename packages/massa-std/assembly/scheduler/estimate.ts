import { Context, sendMessage } from '@massalabs/massa-as-sdk';
import { env } from '@massalabs/massa-as-sdk/assembly/env/env';
import { selfAddress } from '../index';
import { CHECK_GAS } from './alarm';

const MOST_MESSAGES_TO_ARM: u64 = 2;

// Every call runs in a new instance, so this is once a call.
let isPadded = false;

/**
 * Arming sends up to two messages, depending on the slot, and a client estimates gas some slots
 * before its operation runs. So a read-only run, which keeps nothing, spends the gas of both.
 */
export function padGasEstimate(messagesSent: u64): void {
  if (isPadded) return;
  isPadded = true;
  if (!isReadOnlyRun()) return;

  const period = Context.currentPeriod() + 1;
  for (let sent = messagesSent; sent < MOST_MESSAGES_TO_ARM; sent++) {
    sendMessage(selfAddress(), 'scheduleCheck', period, 0, period, 0, CHECK_GAS, 0, 0, []);
  }
}

/**
 * Messages and deferred calls have no operation either, but their stack starts with a contract. One
 * that an account sent by ExecuteSC passes for a read-only run, and only wastes its own gas.
 */
function isReadOnlyRun(): bool {
  return env.getOriginOperationId().length == 0 && env.callStack().startsWith('["AU');
}
