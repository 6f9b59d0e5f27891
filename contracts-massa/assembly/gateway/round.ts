import { Context, sendMessage } from '@massalabs/massa-as-sdk';
import { Handler, selfAddress } from '@trestle/massa-std/assembly';
import { checkedMul } from '@trestle/massa-std/assembly/math/u64';

const MEGAGAS: u64 = 1_000_000;
const VALIDITY_PERIODS: u64 = 4;
const CLOSING_GAS_PER_CALL: u64 = 10_000_000;
/** Sending a message costs 40,000,000 gas. */
const SEND_GAS: u64 = 42_000_000;

/** The most that a round burns in fees, in nanoMAS, when its calls take `gas` in all. */
export function roundFee(calls: u64, gas: u64, feePerMegagas: u64): u64 {
  const callMegagas = gas / MEGAGAS + calls;
  return checkedMul(
    callMegagas + max(callMegagas, closingGas(calls, calls) / MEGAGAS),
    feePerMegagas,
  );
}

function closingGas(calls: u64, followUps: u64): u64 {
  return calls * CLOSING_GAS_PER_CALL + (followUps == 0 ? 0 : (followUps + 1) * SEND_GAS);
}

/**
 * Messages to this contract, and a last one that runs only if all the others have been executed.
 *
 * Massa reports neither a message's failure nor its loss. But the node runs messages in order of
 * fee per gas and then of emission, passes over only those that do not fit in the slot, and evicts
 * from the back of that order. So a message sent last, with the same validity and fee per gas and
 * at least as much gas as any other, cannot run before them or survive them. When it runs, an
 * earlier one that left no trace has aborted. When a full pool drops it, nothing is concluded.
 */
export class Round {
  private calls: u64 = 0;
  private largestGas: u64 = 0;

  constructor(private feePerMegagas: u64) {}

  add(call: Handler, gas: u64): void {
    this.calls++;
    this.largestGas = max(this.largestGas, gas);
    this.send(call, gas);
  }

  /** @param followUps The most calls in a further round that `call` may start. */
  close(call: Handler, followUps: u64): void {
    this.send(call, max(this.largestGas, closingGas(this.calls, followUps)));
  }

  private send(call: Handler, gas: u64): void {
    // Whole units of gas make the fee per gas exactly equal, which the order depends on.
    const megagas = (gas + MEGAGAS - 1) / MEGAGAS;
    const period = Context.currentPeriod();
    const thread = Context.currentThread();
    sendMessage(
      selfAddress(),
      call.name,
      period,
      thread,
      period + VALIDITY_PERIODS,
      thread,
      megagas * MEGAGAS,
      checkedMul(megagas, this.feePerMegagas),
      0,
      call.args,
    );
  }
}
