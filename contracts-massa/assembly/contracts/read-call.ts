import {
  Address,
  Bytes,
  Item,
  Map,
  caller,
  decode,
  emit,
  encode,
  u256,
} from '@trestle/massa-std/assembly';
import { isMassa } from '@trestle/massa-std/assembly/dapp/addresses';
import { Dapp } from '@trestle/massa-std/assembly/dapp/dapp';
import { sliceBytes } from '@trestle/massa-std/assembly/evm/bytes';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder, selector } from '@trestle/massa-std/assembly/evm/encoder';

/** Storing this much takes 0.2 MAS, which the gateway's coins for a handler cover. */
const MAX_ANSWER_BYTES = 2048;
const MAX_REASON_BYTES = 256;

export enum ReadState {
  None,
  Pending,
  Answered,
  Failed,
}

/** How an answer becomes `value`, if it does. */
export enum NumberFormat {
  NotANumber,
  BigEndian,
  LittleEndian,
}

@struct
export class Answer {
  constructor(
    public state: ReadState,
    /** The function's raw return value, or the start of the reason it failed. */
    public data: Bytes,
  ) {}
}

@struct
export class Read {
  constructor(
    public answer: Answer,
    public format: NumberFormat,
    public sequence: u64,
  ) {}
}

@event
export class ReaderSet {
  constructor(
    public account: Address,
    public allowed: bool,
  ) {}
}

@event
export class ReadRequested {
  constructor(
    public id: u64,
    public destChainId: string,
    public target: string,
  ) {}
}

@event
export class ReadAnswered {
  constructor(public id: u64) {}
}

@event
export class ReadFailed {
  constructor(
    public id: u64,
    public reason: Bytes,
  ) {}
}

/** A `sendReadRequest` was answered. */
@event
export class ReceivedData {
  constructor(public value: u256) {}
}

/**
 * Reads any view function on an EVM chain or on Massa, and keeps each answer by request id.
 * Validators run the call themselves and sign only the answer, so the target needs no peer.
 */
@contract({ name: 'read-call', version: 1 })
export class ReadCall extends Dapp {
  readers: Map<Address, bool> = new Map<Address, bool>('readers');
  reads: Map<u64, Read> = new Map<u64, Read>('reads');
  readsSent: Item<u64> = new Item<u64>('readsSent');
  latest: Item<u256> = new Item<u256>('value');
  latestSequence: Item<u64> = new Item<u64>('valueSequence');

  @init create(gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
    this.latest.save(u256.Zero);
    this.latestSequence.save(0);
  }

  /** Lets `account` send reads, or stops it. Owner only. */
  @exec setReader(account: Address, allowed: bool): void {
    this.ownership.requireOwner();
    if (allowed) this.readers.save(account, true);
    else this.readers.remove(account);
    emit(new ReaderSet(account, allowed));
  }

  /** Asks `Multiplication.getResult(num)` at `target`. The answer becomes `value`. */
  @exec sendReadRequest(destChainId: string, target: string, num: u256): u64 {
    if (isMassa(destChainId)) {
      const payload = new AbiEncoder().string('getResult').bytes(encode<u256>(num)).finish();
      return this.ask(destChainId, target, payload, NumberFormat.LittleEndian);
    }
    const calldata = new AbiEncoder().uint(num).finishWithSelector(selector('getResult(uint256)'));
    return this.ask(destChainId, target, calldata, NumberFormat.BigEndian);
  }

  /**
   * Asks any view function. Collect the answer with `answerOf`.
   *
   * @param payload Calldata for an EVM target; `abi.encode(string name, bytes args)` for Massa.
   */
  @exec read(destChainId: string, target: string, payload: Bytes): u64 {
    return this.ask(destChainId, target, payload, NumberFormat.NotANumber);
  }

  /** Where a read stands, and its answer. */
  @query answerOf(id: u64): Answer {
    return this.reads.has(id) ? this.reads.load(id).answer : new Answer(ReadState.None, []);
  }

  /** The answer to the most recently sent `sendReadRequest` that has one. */
  @query value(): u256 {
    return this.latest.load();
  }

  /** Who may read besides the owner. Reads are paid for by the dapp's fee payer. */
  @query isReader(account: Address): bool {
    return this.readers.has(account);
  }

  protected onReceive(_srcChainId: string, _payload: Bytes): Bytes {
    throw new Error('ReadCall: it takes no requests');
  }

  protected onRawAck(id: u64, execFlag: bool, execData: Bytes): void {
    this.onAck(id, execFlag, execData);
  }

  protected onAck(id: u64, success: bool, data: Bytes): void {
    assert(
      this.answerOf(id).state == ReadState.Pending,
      'ReadCall: no read is waiting for this answer',
    );
    const read = this.reads.load(id);
    if (!success)
      return this.fail(id, read, sliceBytes(data, 0, min(data.length, MAX_REASON_BYTES)));

    // An EVM address without code answers every call, with nothing.
    const isNumber = read.format != NumberFormat.NotANumber;
    if (isNumber ? data.length != 32 : data.length == 0 || data.length > MAX_ANSWER_BYTES) {
      const error = selector('ReadCallUnusableAnswer(uint256)');
      return this.fail(id, read, new AbiEncoder().uint64(data.length).finishWithSelector(error));
    }

    read.answer = new Answer(ReadState.Answered, data);
    this.reads.save(id, read);
    emit(new ReadAnswered(id));
    if (isNumber) this.takeNumber(read, data);
  }

  private ask(destChainId: string, target: string, payload: Bytes, format: NumberFormat): u64 {
    assert(
      this.isReader(caller()) || this.ownership.isOwner(caller()),
      'ReadCall: only the owner and its readers may read; see setReader',
    );
    const id = this.sendRead(destChainId, target, payload);
    const sequence = this.readsSent.loadOr(0) + 1;
    this.readsSent.save(sequence);
    this.reads.save(id, new Read(new Answer(ReadState.Pending, []), format, sequence));
    emit(new ReadRequested(id, destChainId, target));
    return id;
  }

  private takeNumber(read: Read, word: Bytes): void {
    const value =
      read.format == NumberFormat.BigEndian ? AbiDecoder.of(word).uint() : decode<u256>(word);
    emit(new ReceivedData(value));
    // Answers come in any order; a late one must not replace a newer one.
    if (read.sequence < this.latestSequence.load()) return;
    this.latestSequence.save(read.sequence);
    this.latest.save(value);
  }

  private fail(id: u64, read: Read, reason: Bytes): void {
    read.answer = new Answer(ReadState.Failed, reason);
    this.reads.save(id, read);
    emit(new ReadFailed(id, reason));
  }
}
