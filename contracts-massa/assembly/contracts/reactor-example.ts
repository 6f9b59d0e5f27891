import { Address, Bytes, Coins, Item, Map, remote } from '@trestle/massa-std/assembly';
import { Ownership } from '@trestle/massa-std/assembly/access/ownership';
import { Reactor } from '@trestle/massa-std/assembly/reactor/interfaces';

@struct
export class Received {
  constructor(
    public sourceName: string,
    public sourceAddress: string,
    public action: string,
    public payload: Bytes,
    public waitedForFinality: bool,
  ) {}
}

/** A sender and receiver to copy: it sends for its owner, and files what arrives under the message's id. */
@contract({ name: 'reactor-example', version: 1 })
export class ReactorExample {
  @component ownership: Ownership = new Ownership();
  reactorAddress: Item<Address> = new Item<Address>('reactor');
  inbox: Map<Bytes, Received> = new Map<Bytes, Received>('inbox');

  @init create(reactor: Address, owner: Address): void {
    this.ownership.initialize(owner);
    this.reactorAddress.save(reactor);
  }

  /** Sends a message, paying with the attached coins, and returns its id. Owner only. */
  @exec request(
    destinationName: string,
    destinationAddress: string,
    action: string,
    payload: Bytes,
    waitForFinality: bool,
  ): Bytes {
    this.ownership.requireOwner();
    const reactor = remote<Reactor>(this.reactor(), Coins.available());
    return reactor.send(
      null,
      destinationName,
      destinationAddress,
      action,
      payload,
      waitForFinality,
    );
  }

  /** It only keeps a record. A contract that acts on a message must first check its source or its id. */
  @gateway execute(
    sourceName: string,
    sourceAddress: string,
    action: string,
    payload: Bytes,
  ): void {
    const message = remote<Reactor>(this.reactor()).currentMessage();
    this.inbox.save(
      message.id,
      new Received(sourceName, sourceAddress, action, payload, message.waitedForFinality),
    );
  }

  /** What arrived for a message. The action is empty while nothing has. */
  @query received(id: Bytes): Received {
    return this.inbox.loadOr(id, new Received('', '', '', [], false));
  }

  /** The Reactor gateway that this contract sends and receives through. */
  @query reactor(): Address {
    return this.reactorAddress.load();
  }

  trustedGateway(): Address {
    return this.reactor();
  }
}
