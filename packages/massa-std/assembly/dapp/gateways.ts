import { functionExists } from '@massalabs/massa-as-sdk';
import { Ownership } from '../access/ownership';
import { GatewayRemote } from '../gateway/remote';
import { Address, Bytes, Item, Map, emit } from '../index';

const REQUEST_ID_BITS: u64 = 48;
const MAX_FEE_PAYER_BYTES = 128;

@event
export class GatewaySet {
  constructor(
    public gateway: Address,
    public index: u16,
  ) {}
}

@event
export class GatewayRevoked {
  constructor(public gateway: Address) {}
}

@event
export class FeePayerSet {
  constructor(public feePayer: string) {}
}

@struct
export class KnownGateway {
  constructor(
    public index: u16,
    public mayAcknowledge: bool,
  ) {}
}

/**
 * A dapp's gateway, and those it had before. A request is known by an id that stays unique when
 * the gateway changes: the gateway's request id plus 2^48 times the gateway's index. It is never 0.
 */
export class Gateways {
  private current: Item<Address> = new Item<Address>('dapp.gateway');
  private count: Item<u16> = new Item<u16>('dapp.gatewayCount');
  private known: Map<Address, KnownGateway> = new Map<Address, KnownGateway>('dapp.gateways');
  private payer: Item<string> = new Item<string>('dapp.feePayer');

  constructor(private ownership: Ownership) {}

  /** Checks no permission. A gateway keeps its index for ever, so the ids of its requests stay its own. */
  use(gateway: Address): void {
    assert(
      gateway.isSmartContract() && functionExists(gateway, 'iSend'),
      'Dapp: the address is not a gateway',
    );
    const count = this.count.loadOr(0);
    const index = this.known.has(gateway) ? this.known.load(gateway).index : count;
    if (index == count) {
      assert(count < u16.MAX_VALUE, 'Dapp: too many gateways');
      this.count.save(count + 1);
    }
    this.known.save(gateway, new KnownGateway(index, true));

    if (this.current.loadOr(gateway) != gateway) this.payer.remove();
    this.current.save(gateway);
    emit(new GatewaySet(gateway, index));
  }

  /** The most that `send` can cost, in nanoMAS. */
  quote(destChainId: string, metadata: Bytes, packet: Bytes): u64 {
    return connect(this.gatewayContract()).quoteSend(destChainId, metadata, packet);
  }

  send(destChainId: string, metadata: Bytes, packet: Bytes): u64 {
    const gateway = this.gatewayContract();
    return this.idOf(gateway, connect(gateway).send(destChainId, metadata, packet));
  }

  /** The dapp's id for one of a gateway's requests. Aborts unless that gateway may acknowledge. */
  idOf(gateway: Address, requestId: u64): u64 {
    const entry = this.known.loadOr(gateway, new KnownGateway(0, false));
    assert(entry.mayAcknowledge, 'Only the gateway can call this');
    assert(
      requestId != 0 && requestId >> REQUEST_ID_BITS == 0,
      'Dapp: a request id is from 1 to 2^48 - 1',
    );
    return ((<u64>entry.index) << REQUEST_ID_BITS) | requestId;
  }

  /**
   * Sends and receives through `gateway` from now on. Owner only. The former gateway can still
   * acknowledge the requests it took. The fee payer is cleared: the new gateway has not heard of it.
   */
  @exec
  setGateway(gateway: Address): void {
    this.ownership.requireOwner();
    this.use(gateway);
  }

  /** Stops accepting acknowledgements from a former gateway. Owner only. `setGateway` undoes it. */
  @exec
  revokeGateway(gateway: Address): void {
    this.ownership.requireOwner();
    assert(
      this.known.has(gateway) && gateway != this.gatewayContract(),
      'Dapp: only a former gateway can be revoked',
    );
    this.known.save(gateway, new KnownGateway(this.known.load(gateway).index, false));
    emit(new GatewayRevoked(gateway));
  }

  /** Names the fee payer to the gateway, whose fee the caller pays. Owner only. */
  @exec
  setDappMetadata(feePayer: string): void {
    this.ownership.requireOwner();
    assert(
      String.UTF8.byteLength(feePayer) <= MAX_FEE_PAYER_BYTES,
      'Dapp: the fee payer is over 128 bytes',
    );
    this.payer.save(feePayer);
    emit(new FeePayerSet(feePayer));

    const gateway = connect(this.gatewayContract());
    gateway.setDappMetadata(feePayer, gateway.quoteSend('', [], [], feePayer));
  }

  /** The gateway that this dapp sends and receives through. */
  @query
  gatewayContract(): Address {
    return this.current.load();
  }

  /** What `setDappMetadata` told the current gateway, or an empty string. */
  @query
  feePayer(): string {
    return this.payer.loadOr('');
  }
}

function connect(gateway: Address): GatewayRemote {
  return new GatewayRemote(gateway.toString());
}
