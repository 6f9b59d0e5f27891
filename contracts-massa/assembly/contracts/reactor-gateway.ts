import { keccak256, unsafeRandom } from '@massalabs/massa-as-sdk';
import {
  Address,
  Bytes,
  caller,
  Coins,
  emit,
  Item,
  Map,
  remote,
  selfAddress,
  u128,
  u256,
} from '@trestle/massa-std/assembly';
import { isMassa, normalizeContract } from '@trestle/massa-std/assembly/dapp/addresses';
import { AckType, Dapp } from '@trestle/massa-std/assembly/dapp/dapp';
import { AbiDecoder } from '@trestle/massa-std/assembly/evm/decoder';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';
import { fromWord } from '@trestle/massa-std/assembly/evm/word';
import { getRequestMetadata } from '@trestle/massa-std/assembly/gateway/metadata';
import { encodeRequestPacket } from '@trestle/massa-std/assembly/gateway/packet';
import { GatewayRemote } from '@trestle/massa-std/assembly/gateway/remote';
import { add } from '@trestle/massa-std/assembly/math/u256';
import { CurrentMessage, Executable } from '@trestle/massa-std/assembly/reactor/interfaces';

import {
  CHAIN_MESSAGE,
  Envelope,
  messageIdOf,
  RANDOM_NUMBERS,
  WEB_MESSAGE,
} from '../reactor/envelope';
import { ReactorSettings } from '../reactor/settings';
import { verify } from '../reactor/vrf';

// ReactorGateway.sol has the same figures.
const MAX_PAYLOAD_BYTES = 8_192;
const MAX_RANDOM_NUMBERS: u64 = 100;
const EVM_HANDLER_GAS: u64 = 2_000_000;
const EVM_OWN_GAS: u64 = 300_000;
const EVM_MAX_HANDLER_GAS: u64 = 6_500_000;
const MASSA_HANDLER_GAS: u64 = 300_000_000;
const MASSA_OWN_GAS: u64 = 150_000_000;
const MASSA_MAX_HANDLER_GAS: u64 = 2_800_000_000;

@event
export class MessageSent {
  constructor(
    public id: Bytes,
    public sender: Address,
    public destinationName: string,
    public action: string,
  ) {}
}

@event
export class MessageCompleted {
  constructor(
    public id: Bytes,
    public destination: Address,
  ) {}
}

/** Reactor's interface on Massa. A route's `destGasLimit` is the gas for `execute`. See docs/reactor.md. */
@contract({ name: 'reactor-gateway', version: 1 })
export class ReactorGateway extends Dapp {
  @component settings: ReactorSettings = new ReactorSettings(this.ownership);
  lastIds: Map<Address, Bytes> = new Map<Address, Bytes>('reactor.lastIds');
  completed: Map<Bytes, bool> = new Map<Bytes, bool>('reactor.completed');
  current: Item<CurrentMessage> = new Item<CurrentMessage>('reactor.current');

  @init create(gateway: Address, owner: Address): void {
    this.initialize(gateway, owner);
  }

  /**
   * Sends a message and returns its id. The caller also pays, in MAS, for the gateway's record of it.
   *
   * @param paymentToken Null to pay in MAS, or an accepted MRC20 that the caller has approved.
   * @param waitForFinality False lets the message run before this slot is final.
   */
  @exec({ name: 'send' })
  dispatch(
    paymentToken: Address | null,
    destinationName: string,
    destinationAddress: string,
    action: string,
    payload: Bytes,
    waitForFinality: bool,
  ): Bytes {
    this.pausable.requireNotPaused();
    assert(payload.length <= MAX_PAYLOAD_BYTES, 'Reactor: the payload is longer than 8,192 bytes');
    const destChainId = this.destinationId(destinationName);
    this.settings.collect(paymentToken, this.ownFee(paymentToken, destChainId));

    const randomnessKey = this.keyFor(action, payload);
    // Without it the key's holder would know a contract's next numbers long before they were asked for.
    const entropy = action == RANDOM_NUMBERS ? unsafeRandom() : 0;
    const salt = new AbiEncoder().string(selfAddress().toString()).string(destChainId);
    const envelope = new Envelope(
      keccak256(salt.fixedBytes(this.lastMessageId(caller())).int64(entropy).finish()),
      waitForFinality,
      this.handlerGasOn(destChainId),
      randomnessKey,
      caller().toString(),
      normalizeContract(destChainId, destinationAddress),
      action,
      payload,
    );
    const id = this.post(destChainId, envelope);
    emit(new MessageSent(id, caller(), destinationName, action));
    return id;
  }

  /** The fee of `send`: in a token, or in nanoMAS together with the gateway's send fee. Storage is extra. */
  @query getSendFee(paymentToken: Address | null, destinationName: string): u256 {
    const fee = this.ownFee(paymentToken, this.destinationId(destinationName));
    return paymentToken ? fee : add(fee, u256.fromU64(this.gateway().sendFee()));
  }

  /** The id of the last message that `sender` sent, or 32 zeros. */
  @query lastMessageId(sender: Address): Bytes {
    return this.lastIds.loadOr(sender, new StaticArray<u8>(32));
  }

  /** The message whose `execute` is running. At any other time the id is 32 zeros. */
  @query currentMessage(): CurrentMessage {
    return this.current.loadOr(new CurrentMessage(new StaticArray<u8>(32), false));
  }

  /** Whether a message's handler has run to its end here. One that aborted leaves no mark. */
  @query isCompleted(id: Bytes): bool {
    return this.completed.has(id);
  }

  protected onReceive(srcChainId: string, message: Bytes): Bytes {
    const parts = AbiDecoder.of(message);
    const encoded = parts.bytes();
    const envelope = Envelope.decode(encoded);
    const sourceName = this.settings.chainNameOf(srcChainId);
    const id = messageIdOf(srcChainId, encoded);
    assert(sourceName != '', 'Reactor: the source chain has no name');
    // After a reorg the same send can come again, under another of the gateway's ids.
    assert(!this.completed.has(id), 'Reactor: the message has run before');
    // With a key of their own, those who can forge a request could choose its numbers too.
    assert(
      envelope.action != RANDOM_NUMBERS ||
        fromWord(envelope.randomnessKey) == fromWord(this.settings.randomnessKey()),
      'Reactor: the request names another randomness key',
    );
    const result = resultOf(id, envelope, parts.bytes());

    const destination = new Address(envelope.destinationAddress);
    this.completed.save(id, true);
    this.current.save(new CurrentMessage(id, envelope.waitForFinality));
    remote<Executable>(destination, Coins.available()).execute(
      sourceName,
      envelope.sourceAddress,
      envelope.action,
      result,
    );
    this.current.remove();
    emit(new MessageCompleted(id, destination));
    return [];
  }

  protected onAck(_id: u64, _success: bool, _data: Bytes): void {
    // No message asks for one.
  }

  private post(destChainId: string, envelope: Envelope): Bytes {
    const encoded = envelope.encode();
    const id = messageIdOf(this.gateway().chainId(), encoded);
    this.lastIds.save(caller(), id);

    const handlerGas = envelope.handlerGas;
    const gasLimit =
      handlerGas + (isMassa(destChainId) ? MASSA_OWN_GAS : EVM_OWN_GAS + handlerGas / 63);
    const securityModule = this.routes.routeOf(destChainId).securityModule;
    const message = new AbiEncoder().bytes(encoded).bytes([]).finish();
    this.gateways.send(
      destChainId,
      getRequestMetadata(gasLimit, 0, 0, 0, u128.Zero, u8(AckType.None), false, securityModule),
      encodeRequestPacket(this.routes.peerOn(destChainId), message),
    );
    return id;
  }

  private destinationId(name: string): string {
    const chainId = this.settings.chainIdOf(name);
    assert(this.routes.ourContractOnChains(chainId) != '', 'Reactor: no chain has this name');
    return chainId;
  }

  private ownFee(paymentToken: Address | null, destChainId: string): u256 {
    const fee = this.settings.feeOf(paymentToken, destChainId);
    if (paymentToken)
      assert(!fee.isZero(), 'Reactor: the token is not accepted for this destination');
    return fee;
  }

  /** Checks the action, and gives the key that its envelope carries. */
  private keyFor(action: string, payload: Bytes): Bytes {
    if (action == CHAIN_MESSAGE || action == WEB_MESSAGE) return new StaticArray<u8>(32);
    assert(
      action == RANDOM_NUMBERS,
      'Reactor: the actions are chain_message, web_message and generate_random_numbers',
    );
    const count = AbiDecoder.attempt(payload).uint64();
    assert(
      payload.length == 32 && count > 0 && count <= MAX_RANDOM_NUMBERS,
      'Reactor: the payload must be abi.encode(count), with a count from 1 to 100',
    );
    const key = this.settings.randomnessKey();
    assert(!fromWord(key).isZero(), 'Reactor: the owner has set no randomness key');
    return key;
  }

  private handlerGasOn(destChainId: string): u64 {
    const gas = this.routes.routeOf(destChainId).destGasLimit;
    const toMassa = isMassa(destChainId);
    assert(
      gas <= (toMassa ? MASSA_MAX_HANDLER_GAS : EVM_MAX_HANDLER_GAS),
      "Reactor: the owner's route asks for more gas than validators deliver",
    );
    return gas || (toMassa ? MASSA_HANDLER_GAS : EVM_HANDLER_GAS);
  }

  private gateway(): GatewayRemote {
    return new GatewayRemote(this.gateways.gatewayContract().toString());
  }
}

function resultOf(id: Bytes, envelope: Envelope, answer: Bytes): Bytes {
  if (envelope.action == CHAIN_MESSAGE) return envelope.payload;
  assert(answer.length > 0, 'Reactor: validators delivered the request without its answer');
  if (envelope.action != RANDOM_NUMBERS) return answer;

  // The id covers the key and the count, so not even a quorum can give this id other numbers.
  const output = verify(envelope.randomnessKey, id, answer);
  const count = AbiDecoder.of(envelope.payload).uint64();
  const numbers = new AbiEncoder();
  for (let i: u64 = 0; i < count; i++) {
    numbers.fixedBytes(keccak256(new AbiEncoder().fixedBytes(output).uint64(i).finish()));
  }
  return new AbiEncoder().array(numbers).finish();
}
