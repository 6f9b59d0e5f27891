// What the hub and `BatchExecutor.sol` say to each other. `BatchTypes.sol` is the other half.
import { Bytes, u256 } from '@trestle/massa-std/assembly';
import { normalizeAccount } from '@trestle/massa-std/assembly/dapp/addresses';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';
import { fromHex } from '@trestle/massa-std/assembly/evm/hex';

const VERSION: u64 = 1;

@struct
export class BatchCall {
  constructor(
    /** An EVM address. */
    public target: string,
    /** Paid from the sender's account on the destination. */
    public valueWei: u256,
    public gasLimit: u32,
    /** EVM calldata. */
    public data: Bytes,
  ) {}
}

/** Calls to make in order on one EVM chain. */
@struct
export class Batch {
  constructor(
    public destChainId: string,
    /** Whether a failed call undoes the others. */
    public atomic: bool,
    /** The last Unix second in which it may run, by the destination's clock. */
    public expiresAtSec: u64,
    public calls: BatchCall[],
  ) {}
}

export enum BatchState {
  None,
  Pending,
  /** Every call was made. Unless the batch is atomic, some may have failed. */
  Ran,
  /** A call of an atomic batch failed, and nothing changed. */
  Aborted,
  Expired,
  /** The executor never took it, and nothing changed. */
  Failed,
}

export enum CallStatus {
  NotRun,
  Succeeded,
  Failed,
  /** It succeeded, and then a later call aborted the batch. */
  Undone,
}

@struct
export class CallResult {
  constructor(
    public status: CallStatus,
    /** Whether `data` is only the start of what the call returned or reverted with. */
    public truncated: bool,
    public data: Bytes,
  ) {}
}

@struct
export class BatchReport {
  constructor(
    public state: BatchState,
    /** One for each call, once the executor has answered. */
    public results: CallResult[] = [],
    /** The start of the reason, if it `Failed`. */
    public reason: Bytes = [],
  ) {}
}

export function encodeBatch(sender: string, batch: Batch): Bytes {
  const calls = new AbiEncoder();
  for (let i = 0; i < batch.calls.length; i++) {
    const call = batch.calls[i];
    // A call to an address with no code succeeds, so a mistyped target would lose its value.
    const target = fromHex(normalizeAccount(batch.destChainId, call.target));
    calls.tuple(
      new AbiEncoder().address(target).uint(call.valueWei).uint64(call.gasLimit).bytes(call.data),
    );
  }
  const fields = new AbiEncoder()
    .string(sender)
    .bool(batch.atomic)
    .uint64(batch.expiresAtSec)
    .array(calls);
  return new AbiEncoder().uint64(VERSION).tuple(fields).finish();
}

/** Aborts on anything but an executor's answer. */
export function decodeReport(answer: Bytes): BatchReport {
  const decoder = AbiDecoder.of(answer);
  const state = BatchState.Ran + decoder.uint8();
  assert(state <= BatchState.Expired, 'BatchSender: the answer has an unknown outcome');

  const report = new BatchReport(state);
  const results = decoder.array();
  for (let i = 0; i < results.length; i++) {
    const result = results.tuple();
    const status = i32(result.uint8());
    assert(status <= CallStatus.Undone, 'BatchSender: the answer has an unknown status');
    const truncated = result.bool();
    report.results.push(new CallResult(status, truncated, result.bytes()));
  }
  return report;
}
