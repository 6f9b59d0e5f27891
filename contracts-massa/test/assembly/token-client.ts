import {
  Address,
  Bytes,
  Coins,
  Item,
  caller,
  handler,
  remote,
  selfAddress,
  u256,
} from '@trestle/massa-std/assembly';
import { Scheduler, Task } from '@trestle/massa-std/assembly/scheduler/scheduler';
import { XERC20Base } from '@trestle/massa-std/assembly/xerc20/xerc20';

@struct
export class Call {
  constructor(
    public caller: Address,
    public srcChainId: string,
    public sender: string,
    public amount: u256,
    public data: Bytes,
  ) {}
}

/** A contract that takes transfers with data, sends transfers and notices their refunds. */
@contract
export class TokenClient {
  @component scheduler: Scheduler = new Scheduler();
  token: Item<Address> = new Item<Address>('token');
  last: Item<Call> = new Item<Call>('last');
  seen: Item<u64[]> = new Item<u64[]>('seen');

  @init create(token: Address): void {
    this.token.save(token);
  }

  /** Refuses empty data, and burns all its gas on the single byte 0xff. */
  @exec onCrossChainTransfer(srcChainId: string, sender: string, amount: u256, data: Bytes): void {
    assert(data.length > 0, 'No data');
    while (data.length == 1 && data[0] == 0xff) this.token.load();
    this.last.save(new Call(caller(), srcChainId, sender, amount, data));
  }

  @exec send(amount: u256, destChainId: string, recipient: string): u64 {
    return remote<XERC20Base>(this.token.load(), Coins.available()).transferCrossChain(
      amount,
      destChainId,
      recipient,
    );
  }

  @exec watchRefunds(): void {
    const token = this.token.load();
    const task = new Task(handler<TokenClient>('collectRefunds'), 50_000_000, 0);
    this.scheduler.onChange(task, token, remote<XERC20Base>(token).refundKey(selfAddress()));
  }

  @scheduled collectRefunds(): void {
    const seen = this.refundsSeen();
    const afterId = seen.length == 0 ? 0 : seen[seen.length - 1];
    this.seen.save(
      seen.concat(remote<XERC20Base>(this.token.load()).refundsAfter(selfAddress(), afterId, 10)),
    );
  }

  @query lastCall(): Call {
    return this.last.load();
  }

  @query refundsSeen(): u64[] {
    return this.seen.loadOr([]);
  }
}
