import { Args } from '@massalabs/as-types';
import { call, Context, generateEvent } from '@massalabs/massa-as-sdk';
import { Address, Bytes, Coins, Item, Map, remote, u128, u256 } from '@trestle/massa-std/assembly';
import { getRequestMetadata } from '@trestle/massa-std/assembly/gateway/metadata';
import {
  decodeHandlerResult,
  encodeRequestPacket,
} from '@trestle/massa-std/assembly/gateway/packet';
import { GatewayRemote } from '@trestle/massa-std/assembly/gateway/remote';

const WORK_GAS: u64 = 450_000_000;
const EVENT_QUOTA = 25;

interface Token {
  increaseAllowance(spender: Address, amount: u256): void;
}

export enum Mode {
  Accept,
  Revert,
  BurnGas,
  /** Needs 450,000,000 gas. */
  Work,
  /** Answers with a request of its own. */
  Reply,
  UseEventQuota,
  KeepCoins,
  /** Makes the call that `setCallback` stored. */
  CallBack,
}

/** A call from the gateway, with what the probe had on entering it. */
@struct
export class Visit {
  /** Empty for an ack. */
  sender: string = '';
  srcChainId: string = '';
  requestId: u64 = 0;
  success: bool = false;
  /** The first 1,024 bytes of the payload or the ack's data. */
  data: Bytes = [];
  gas: u64 = 0;
  coins: u64 = 0;
}

@struct
export class Callback {
  constructor(
    public name: string,
    public parameter: Bytes,
    public coins: u64,
  ) {}
}

/**
 * A dapp and security module for testing gateways: it sends what it is told to, echoes payloads,
 * and fails on demand. Anyone can control it, so it has no place on a public network.
 */
@contract({ name: 'gateway-probe', version: 1 })
export class GatewayProbe {
  gatewayAddress: Item<Address> = new Item<Address>('gateway');
  mode: Item<Mode> = new Item<Mode>('mode');
  verdict: Item<u8> = new Item<u8>('verdict');
  callback: Item<Callback> = new Item<Callback>('callback');
  visitCount: Item<u32> = new Item<u32>('visitCount');
  visitAt: Map<u32, Visit> = new Map<u32, Visit>('visits');

  @init
  create(gateway: Address): void {
    this.gatewayAddress.save(gateway);
    this.mode.save(Mode.Accept);
    this.visitCount.save(0);
  }

  @exec
  setMode(mode: Mode): void {
    this.mode.save(mode);
  }

  @exec
  setVerdict(verdict: u8): void {
    this.verdict.save(verdict);
  }

  @exec
  setCallback(callback: Callback): void {
    this.callback.save(callback);
    this.mode.save(Mode.CallBack);
  }

  @exec
  send(
    routeAmount: u256,
    routeRecipient: string,
    destChainId: string,
    metadata: Bytes,
    packet: Bytes,
  ): u64 {
    return this.gateway().iSend(
      1,
      routeAmount,
      routeRecipient,
      destChainId,
      metadata,
      packet,
      Coins.available(),
    );
  }

  @exec
  setDappMetadata(feePayer: string): void {
    this.gateway().setDappMetadata(feePayer, Coins.available());
  }

  @exec
  approve(token: Address, spender: Address, amount: u256): void {
    remote<Token>(token, Coins.available()).increaseAllowance(spender, amount);
  }

  @gateway
  iReceive(requestSender: string, packet: Bytes, srcChainId: string): Bytes {
    const visit = new Visit();
    visit.sender = requestSender;
    visit.srcChainId = srcChainId;
    this.behave(visit, packet);
    if (this.mode.load() == Mode.Reply) {
      this.gateway().send(
        srcChainId,
        new StaticArray<u8>(50),
        encodeRequestPacket(requestSender, packet),
      );
    }
    return packet;
  }

  @gateway
  iAck(requestIdentifier: u64, execFlag: bool, execData: Bytes): void {
    const visit = new Visit();
    visit.requestId = requestIdentifier;
    visit.success = execFlag;
    this.behave(visit, execData);
  }

  /** Aborts until a verdict is set. */
  @query
  verifyCrossChainRequest(
    /* eslint-disable @typescript-eslint/no-unused-vars -- the gateway fixes the parameters */
    requestIdentifier: u64,
    requestTimestamp: u64,
    requestSender: string,
    srcChainId: string,
    packet: Bytes,
    handler: string,
    /* eslint-enable @typescript-eslint/no-unused-vars */
  ): u8 {
    return this.verdict.load();
  }

  @query
  visits(): Visit[] {
    const visits: Visit[] = [];
    for (let i: u32 = 0, count = this.visitCount.load(); i < count; i++)
      visits.push(this.visitAt.load(i));
    return visits;
  }

  @query
  metadata(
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

  @query
  handlerResult(execData: Bytes): Bytes {
    return decodeHandlerResult(execData);
  }

  trustedGateway(): Address {
    return this.gatewayAddress.load();
  }

  private gateway(): GatewayRemote {
    return new GatewayRemote(this.trustedGateway().toString());
  }

  private behave(visit: Visit, data: Bytes): void {
    visit.gas = Context.remainingGas();
    visit.coins = Coins.attached();
    visit.data = data.slice<Bytes>(0, 1024);
    const count = this.visitCount.load();
    this.visitAt.save(count, visit);
    this.visitCount.save(count + 1);

    const mode = this.mode.load();
    assert(mode != Mode.Revert, 'GatewayProbe: refused');
    if (mode == Mode.BurnGas) burnGas(u64.MAX_VALUE);
    if (mode == Mode.Work) burnGas(WORK_GAS);
    if (mode == Mode.KeepCoins) Coins.keep(Coins.available());
    if (mode == Mode.UseEventQuota) for (let i = 0; i < EVENT_QUOTA; i++) generateEvent('noise');
    if (mode == Mode.CallBack) {
      const callback = this.callback.load();
      Coins.sponsor(callback.coins);
      call(this.trustedGateway(), callback.name, new Args(callback.parameter), callback.coins);
    }
  }
}

function burnGas(gas: u64): void {
  const start = Context.remainingGas();
  while (start - Context.remainingGas() < gas) continue;
}
