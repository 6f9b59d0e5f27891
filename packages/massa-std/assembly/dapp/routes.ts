import { Ownership } from '../access/ownership';
import { AckType, getRequestMetadata } from '../gateway/metadata';
import { Bytes, Map, emit, u128 } from '../index';
import { checkChainId, isMassa, lowerCaseEvm, normalizeContract } from './addresses';

export const DEFAULT_EVM_GAS: u64 = 300_000;
const DEFAULT_MASSA_GAS: u64 = 300_000_000;

/** What every request to one chain asks for. A gas limit of 0 stands for the default. */
@struct
export class Route {
  constructor(
    public destGasLimit: u64,
    public ackGasLimit: u64,
    /** A module on the destination; empty for none. */
    public securityModule: string,
  ) {}
}

@event
export class PeerSet {
  constructor(
    public chainId: string,
    public peer: string,
  ) {}
}

@event
export class RouteSet {
  constructor(
    public chainId: string,
    public route: Route,
  ) {}
}

@event
export class DeliveryConfirmationSet {
  constructor(
    public chainId: string,
    public confirms: bool,
  ) {}
}

/** For each other chain: the dapp's peer there, and the gas and module that the owner chose. */
export class Routes {
  private peers: Map<string, string> = new Map<string, string>('dapp.peers');
  private routes: Map<string, Route> = new Map<string, Route>('dapp.routes');
  private confirming: Map<string, bool> = new Map<string, bool>('dapp.confirming');

  constructor(private ownership: Ownership) {}

  /** Aborts if the chain has no peer. */
  peerOn(chainId: string): string {
    const peer = this.ourContractOnChains(chainId);
    assert(peer != '', 'Dapp: no peer is enrolled for this chain; see setContractOnChain');
    return peer;
  }

  isPeer(chainId: string, sender: string): bool {
    const peer = this.ourContractOnChains(chainId);
    // The wire fixes no case for an EVM address. A Massa address is never re-cased.
    return peer != '' && (sender == peer || lowerCaseEvm(sender) == peer);
  }

  metadata(chainId: string, ack: AckType, isReadCall: bool): Bytes {
    const route = this.routeOf(chainId);
    const defaultGas = isMassa(chainId) ? DEFAULT_MASSA_GAS : DEFAULT_EVM_GAS;
    if (ack == AckType.OnFailure && this.confirmsDelivery(chainId)) ack = AckType.Always;
    return getRequestMetadata(
      route.destGasLimit || defaultGas,
      0,
      route.ackGasLimit || DEFAULT_MASSA_GAS,
      0,
      u128.Zero,
      u8(ack),
      isReadCall,
      route.securityModule,
    );
  }

  /** Enrols this dapp's counterpart on a chain; an empty `peer` removes it. Owner only. */
  @exec
  setContractOnChain(chainId: string, peer: string): void {
    this.ownership.requireOwner();
    const normalized = optionalContract(chainId, peer);
    if (normalized == '') this.peers.remove(chainId);
    else this.peers.save(chainId, normalized);
    emit(new PeerSet(chainId, normalized));
  }

  /**
   * Sets what every request to a chain asks for. Owner only.
   *
   * @param destGasLimit Gas for the handler, in the destination's units; 0 for the default.
   * @param ackGasLimit Gas for `iAck` on this chain; 0 for the default.
   * @param securityModule A module on the destination; empty for none.
   */
  @exec
  setRoute(chainId: string, destGasLimit: u64, ackGasLimit: u64, securityModule: string): void {
    this.ownership.requireOwner();
    assert(max(destGasLimit, ackGasLimit) <= u32.MAX_VALUE, 'Dapp: a gas limit must be below 2^32');
    const route = new Route(destGasLimit, ackGasLimit, optionalContract(chainId, securityModule));
    this.routes.save(chainId, route);
    emit(new RouteSet(chainId, route));
  }

  /** Makes requests that ask only to hear of failure hear of success too. Owner only. */
  @exec
  setConfirmsDelivery(chainId: string, confirms: bool): void {
    this.ownership.requireOwner();
    checkChainId(chainId);
    this.confirming.save(chainId, confirms);
    emit(new DeliveryConfirmationSet(chainId, confirms));
  }

  /** The peer in wire form (lower case for EVM), or an empty string. */
  @query
  ourContractOnChains(chainId: string): string {
    return this.peers.loadOr(chainId, '');
  }

  /** What `setRoute` stored. */
  @query
  routeOf(chainId: string): Route {
    return this.routes.loadOr(chainId, new Route(0, 0, ''));
  }

  /** What `setConfirmsDelivery` stored. */
  @query
  confirmsDelivery(chainId: string): bool {
    return this.confirming.loadOr(chainId, false);
  }
}

function optionalContract(chainId: string, text: string): string {
  checkChainId(chainId);
  return text == '' ? '' : normalizeContract(chainId, text);
}
