import { balance, remainingGas } from '@massalabs/massa-as-sdk';
import { Bytes, caller, Coins, Item, remote } from '@trestle/massa-std/assembly';
import { Reactor } from '@trestle/massa-std/assembly/reactor/interfaces';

/** Sends a message back from inside `execute`, out of its own MAS. An empty one makes it use up its gas. */
@contract({ name: 'reactor-echo', version: 1 })
export class ReactorEcho {
  private gas: Item<u64> = new Item<u64>('gas');

  @init create(fundsNanoMas: u64): void {
    Coins.keep(fundsNanoMas);
  }

  @exec execute(sourceName: string, sourceAddress: string, action: string, payload: Bytes): void {
    this.gas.save(remainingGas());
    while (payload.length == 0) balance();
    if (action != 'chain_message') return;

    Coins.sponsor(balance());
    remote<Reactor>(caller(), balance()).send(
      null,
      sourceName,
      sourceAddress,
      action,
      payload,
      true,
    );
  }

  /** What the last `execute` that returned had at its start. */
  @query gasAtStart(): u64 {
    return this.gas.loadOr(0);
  }
}
