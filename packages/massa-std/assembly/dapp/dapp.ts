import { Ownership } from '../access/ownership';
import { Pausable } from '../access/pausable';
import { sliceBytes } from '../evm/bytes';
import { AbiDecoder } from '../evm/decoder';
import { AckType, getRequestMetadata } from '../gateway/metadata';
import { encodeRequestPacket } from '../gateway/packet';
import { Address, Bytes, caller, u128 } from '../index';
import { checkChainId, normalizeContract } from './addresses';
import { Gateways } from './gateways';
import { Routes } from './routes';

export { AckType };

/** The offset and the length in `abi.encode(bytes)`. */
const RESULT_HEAD_BYTES = 64;

/**
 * The base of a cross-chain dapp. Call `initialize` from `@init` and `send` from anywhere, and
 * implement `onReceive` and `onAck`. It is wired by the same functions as a dapp in Solidity.
 *
 * A dapp needs no MAS of its own: whoever sends pays the gateway, and the gateway brings coins for
 * the storage that the two hooks add.
 */
export abstract class Dapp {
  @component ownership: Ownership = new Ownership();

  @component pausable: Pausable = new Pausable(this.ownership);

  @component gateways: Gateways = new Gateways(this.ownership);

  @component routes: Routes = new Routes(this.ownership);

  /** Takes a request from a peer. Current gateway only. */
  @gateway
  iReceive(requestSender: string, packet: Bytes, srcChainId: string): Bytes {
    this.pausable.requireNotPaused();
    assert(
      this.routes.isPeer(srcChainId, requestSender),
      'Dapp: the sender is not the peer on that chain',
    );
    return this.onReceive(srcChainId, packet);
  }

  /** Takes the outcome of a request from the gateway that carried it, even while paused. */
  @exec
  iAck(requestIdentifier: u64, execFlag: bool, execData: Bytes): void {
    this.onRawAck(this.gateways.idOf(caller(), requestIdentifier), execFlag, execData);
  }

  /** Packs `requestMetadata`, for tools. The dapp never takes metadata from its callers. */
  @query
  getRequestMetadata(
    destGasLimit: u64,
    destGasPrice: u64,
    ackGasLimit: u64,
    ackGasPrice: u64,
    relayerFees: u128,
    ackType: u8,
    isReadCall: bool,
    asmAddress: string,
  ): Bytes {
    return getRequestMetadata(
      destGasLimit,
      destGasPrice,
      ackGasLimit,
      ackGasPrice,
      relayerFees,
      ackType,
      isReadCall,
      asmAddress,
    );
  }

  /** Handles a payload from the peer. Aborting makes the request a failure. The sender's `onAck` gets the result. */
  protected abstract onReceive(srcChainId: string, payload: Bytes): Bytes;

  /**
   * Handles an outcome. If it aborts, the gateway keeps the acknowledgement for a retry, so call
   * nothing here that could abort for ever.
   *
   * @param data On success the peer's result, otherwise the reason, which may be empty.
   */
  protected abstract onAck(id: u64, success: bool, data: Bytes): void;

  protected initialize(gateway: Address, owner: Address): void {
    this.ownership.initialize(owner);
    this.gateways.use(gateway);
  }

  /** Sends `payload` to the peer on `destChainId`, with the owner's gas and module. Returns the id that `onAck` gets. */
  protected send(destChainId: string, payload: Bytes, ack: AckType): u64 {
    this.pausable.requireNotPaused();
    const packet = encodeRequestPacket(this.routes.peerOn(destChainId), payload);
    return this.gateways.send(destChainId, this.routes.metadata(destChainId, ack, false), packet);
  }

  /** The most that `send` can cost with a payload of this length, in nanoMAS. */
  protected quoteSend(destChainId: string, payloadBytes: i32): u64 {
    const packet = encodeRequestPacket(
      this.routes.peerOn(destChainId),
      new StaticArray<u8>(payloadBytes),
    );
    return this.gateways.quote(
      destChainId,
      this.routes.metadata(destChainId, AckType.Always, false),
      packet,
    );
  }

  /**
   * Asks the validators to run `payload` read-only on any contract. The answer is not wrapped as a
   * handler's result is, so take it by overriding `onRawAck`.
   */
  protected sendRead(destChainId: string, target: string, payload: Bytes): u64 {
    this.pausable.requireNotPaused();
    checkChainId(destChainId);
    const packet = encodeRequestPacket(normalizeContract(destChainId, target), payload);
    return this.gateways.send(
      destChainId,
      this.routes.metadata(destChainId, AckType.Always, true),
      packet,
    );
  }

  /**
   * Unwraps `abi.encode(bytes result)`. Router's Gateway reports a handler without code as a
   * success with no data; nothing ran, so that counts as a failure.
   */
  protected onRawAck(id: u64, execFlag: bool, execData: Bytes): void {
    if (!execFlag || execData.length < RESULT_HEAD_BYTES) return this.onAck(id, false, execData);
    const head = AbiDecoder.attempt(execData);
    head.uint();
    // A gateway may have cut a long result short.
    const length = min<u64>(head.uint64(), execData.length - RESULT_HEAD_BYTES);
    this.onAck(id, true, sliceBytes(execData, RESULT_HEAD_BYTES, <i32>length));
  }

  protected trustedGateway(): Address {
    return this.gateways.gatewayContract();
  }
}
