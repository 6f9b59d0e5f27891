import { Address, Bytes, Map, u256 } from '../index';

const MAX_PAGE: u32 = 100;

/** The most storage that `open` adds: a record, and a new sender's list of refunds. */
export const RECORD_COST_NANO_MAS: u64 = 25_000_000;

/** A delivered transfer stays `Sent` unless its chain `confirmsDelivery`. */
export enum TransferState {
  None,
  Sent,
  Delivered,
  Refunded,
}

@struct
export class Transfer {
  constructor(
    public state: TransferState,
    /** Null only in state `None`. */
    public sender: Address | null,
    public amount: u256,
  ) {}
}

@struct
export class TransferRecord {
  /** The same sender's next refunded transfer, or 0. */
  nextRefundId: u64 = 0;

  constructor(public transfer: Transfer) {}
}

/** The ends of a sender's list of refunded transfers; 0 while it is empty. */
@struct
export class RefundList {
  firstId: u64 = 0;
  lastId: u64 = 0;
}

/**
 * The transfers that left from this chain. The sender pays for every entry when sending, and
 * settling only rewrites them, so a refund needs no coins.
 *
 * A refund calls nobody, since a sender that aborts would undo it. A contract learns of its refunds
 * by watching `refundKey` and reading `refundsAfter`.
 */
export class Transfers {
  private records: Map<u64, TransferRecord> = new Map<u64, TransferRecord>('transfers');
  private refunds: Map<Address, RefundList> = new Map<Address, RefundList>('refunds');

  open(id: u64, sender: Address, amount: u256): void {
    assert(!this.records.has(id), 'XERC20: the gateway gave out a request id twice');
    this.records.save(id, new TransferRecord(new Transfer(TransferState.Sent, sender, amount)));
    if (!this.refunds.has(sender)) this.refunds.save(sender, new RefundList());
  }

  /** Ends a transfer, once. */
  settle(id: u64, delivered: bool): Transfer {
    const transfer = this.transferOf(id);
    assert(
      transfer.state == TransferState.Sent,
      'XERC20: no transfer is waiting for this acknowledgement',
    );
    transfer.state = delivered ? TransferState.Delivered : TransferState.Refunded;
    this.records.save(id, new TransferRecord(transfer));
    if (!delivered) this.appendRefund(transfer.sender!, id);
    return transfer;
  }

  /** A transfer that left from this chain. */
  @query
  transferOf(id: u64): Transfer {
    if (this.records.has(id)) return this.records.load(id).transfer;
    return new Transfer(TransferState.None, null, u256.Zero);
  }

  /**
   * The ids of a sender's refunded transfers, in the order of their refunds.
   *
   * @param afterId The last id already seen, or 0 to start from the first.
   * @param limit At most 100.
   */
  @query
  refundsAfter(sender: Address, afterId: u64, limit: u32): u64[] {
    assert(limit <= MAX_PAGE, 'XERC20: a page holds at most 100 refunds');
    let id = this.refunds.loadOr(sender, new RefundList()).firstId;
    if (afterId != 0) {
      const seen = this.transferOf(afterId);
      assert(
        seen.state == TransferState.Refunded && seen.sender! == sender,
        'XERC20: afterId is not a refund of this sender',
      );
      id = this.records.load(afterId).nextRefundId;
    }
    const ids: u64[] = [];
    for (; id != 0 && <u32>ids.length < limit; id = this.records.load(id).nextRefundId)
      ids.push(id);
    return ids;
  }

  /** A storage key of this token whose value changes with each refund to `sender`, for `Scheduler.onChange`. */
  @query
  refundKey(sender: Address): Bytes {
    return this.refunds.keyOf(sender);
  }

  private appendRefund(sender: Address, id: u64): void {
    const list = this.refunds.load(sender);
    if (list.lastId == 0) {
      list.firstId = id;
    } else {
      const previous = this.records.load(list.lastId);
      previous.nextRefundId = id;
      this.records.save(list.lastId, previous);
    }
    list.lastId = id;
    this.refunds.save(sender, list);
  }
}
