import { MAS, MassaChain } from '@trestle/massa-vm';
import type { EncodedCall } from '@trestle/massa-codegen/client';
import {
  type Ack,
  createValset,
  type Delivery,
  describeRevert,
  getRequestMetadata,
  signHash,
} from '@trestle/protocol';
import { hashMassaAcks, hashMassaDeliveries } from '@trestle/protocol/massa-hash';
import { computeAddress, concat, getBytes, hexlify, SigningKey, toBeHex } from 'ethers';

import { bytecode as gatewayCode } from '../../generated/gateway.bytecode.ts';
import { calls, init, storage } from '../../generated/gateway.ts';
import { bytecode as probeCode } from '../../generated/gateway-probe.bytecode.ts';
import * as probe from '../../generated/gateway-probe.ts';

export const CHAIN_ID = 'massa:77';
export const EVM_CHAIN_ID = '31337';
export const EVM_DAPP = `0x${'11'.repeat(20)}`;
export const GAS = 50_000_000n;
export const ABORTED = /aborted, ran out of gas or has no code/;
export const METADATA = getBytes(getRequestMetadata({ ackType: 3 }));
export const KEYS = [1, 2, 3, 4].map((n) => new SigningKey(toBeHex(n, 32)));

type RefundingAck = Ack & { routeRefund?: bigint };

export function valsetOf(weights: number[], nonce = 1n, keys = KEYS) {
  const members = weights.map((weight, i) => ({ address: computeAddress(keys[i]), weight }));
  return createValset(members, nonce);
}

export function sign(hash: string, keys = KEYS.slice(0, 1)) {
  return getBytes(concat(keys.map((key) => signHash(key, hash))));
}

/** A chain with a gateway and a probe on it. */
export class World {
  readonly chain = new MassaChain();
  readonly owner = this.chain.accounts[0].address;
  readonly courier = this.chain.accounts[1].address;
  readonly user = this.chain.accounts[2].address;
  readonly gateway: string;
  readonly probe: string;
  #nextRequestId = 1n;

  constructor(valset = valsetOf([1]), firstRequestId = 1n) {
    this.gateway = this.deployGateway(valset, firstRequestId);
    this.probe = this.deployProbe();
  }

  get domain() {
    return { chainId: CHAIN_ID, address: this.gateway };
  }

  deploy(code: Uint8Array, call: EncodedCall<unknown>) {
    return this.chain.deploy(code, { args: call.parameter, coins: MAS });
  }

  deployGateway(
    { validators, powers, valsetNonce } = valsetOf([1]),
    firstRequestId = 1n,
    chainId = CHAIN_ID,
  ) {
    return this.deploy(
      gatewayCode,
      init(this.owner, chainId, validators, powers, valsetNonce, firstRequestId),
    );
  }

  deployProbe(mode: probe.Mode = 'Accept') {
    const address = this.deploy(probeCode, probe.init(this.gateway));
    this.setMode(mode, address);
    return address;
  }

  setMode(mode: probe.Mode, address = this.probe) {
    this.exec(probe.calls.setMode(mode), { to: address });
  }

  exec<T>(
    call: EncodedCall<T>,
    { to = this.gateway, from = this.owner, coins = 50n * MAS, maxGas = 2_000_000_000n } = {},
  ) {
    return call.decode(
      this.chain.call(to, call.name, call.parameter, { from, coins, maxGas }).value,
    );
  }

  read<T>(call: EncodedCall<T>, to = this.gateway) {
    return call.decode(this.chain.read(to, call.name, call.parameter).value);
  }

  delivery(fields: Partial<Delivery> = {}): Delivery {
    return {
      srcChainId: EVM_CHAIN_ID,
      destChainId: CHAIN_ID,
      requestId: this.#nextRequestId++,
      timestampSec: Math.floor(this.chain.timeMs / 1000),
      sender: EVM_DAPP,
      handler: this.probe,
      module: '',
      payload: '0x1234',
      gasLimit: GAS,
      routeAmount: 0n,
      routeRecipient: '',
      ...fields,
    };
  }

  receiveCall(
    items: Delivery[],
    signatures = sign(hashMassaDeliveries(this.domain, items)),
    fee = 0n,
  ) {
    const encoded = items.map((item) => ({
      ...item,
      timestampSec: BigInt(item.timestampSec),
      securityModule: item.module,
      payload: getBytes(item.payload),
    }));
    return calls.iReceive(encoded, signatures, fee);
  }

  /** Submits as the courier, and lets the messages run. */
  submit(call: EncodedCall<void>) {
    this.exec(call, { from: this.courier });
    this.chain.advance({ periods: 1 });
  }

  deliver(...items: Delivery[]) {
    this.submit(this.receiveCall(items));
  }

  /** Has the probe send a request, and returns its id. */
  send({ routeAmount = 0n, to = this.probe } = {}) {
    const recipient = routeAmount ? EVM_DAPP : '';
    return this.exec(
      probe.calls.send(routeAmount, recipient, EVM_CHAIN_ID, METADATA, getBytes('0xabcd')),
      { to },
    );
  }

  ack(requestId: bigint, fields: Partial<RefundingAck> = {}): RefundingAck {
    const route = { srcChainId: CHAIN_ID, destChainId: EVM_CHAIN_ID, sender: this.probe };
    return { ...route, requestId, success: true, data: '0x99', gasLimit: GAS, ...fields };
  }

  ackCall(items: RefundingAck[], signatures = sign(hashMassaAcks(this.domain, items))) {
    const encoded = items.map((item) => ({
      ...item,
      data: getBytes(item.data),
      routeRefund: item.routeRefund ?? 0n,
    }));
    return calls.iAck(encoded, signatures, 0n);
  }

  acknowledge(...items: RefundingAck[]) {
    this.submit(this.ackCall(items));
  }

  progress({ srcChainId, requestId }: Delivery) {
    return this.read(calls.deliveryProgress(srcChainId, requestId));
  }

  /** 'absent', 'pending', 'delivered', or the reason for a failure. */
  fate(delivery: Delivery) {
    const outcome = this.read(calls.outcomeOf(delivery.srcChainId, delivery.requestId));
    if (!outcome) return this.progress(delivery) ? 'pending' : 'absent';
    return outcome.success ? 'delivered' : describeRevert(hexlify(outcome.execData));
  }

  ackStage(requestId: bigint) {
    return this.read(calls.ackProgress(requestId))?.stage;
  }

  visits(address = this.probe) {
    return this.read(probe.calls.visits(), address);
  }

  /** The gateway's log, from plain datastore reads. */
  log() {
    const length = Number(this.#load(storage.log_length()));
    return Array.from({ length }, (_, index) => this.#load(storage.log_entries(BigInt(index))));
  }

  /** What the gateway holds beyond the fees and escrows that it owes. */
  unclaimed() {
    const owed = this.#load(storage.funds_fees()) + this.#load(storage.funds_escrowed());
    return this.chain.balanceOf(this.gateway) - owed;
  }

  /** What an account loses while `action` runs. */
  cost(account: string, action: () => unknown) {
    const before = this.chain.balanceOf(account);
    action();
    return before - this.chain.balanceOf(account);
  }

  /** The price of everything that these contracts store, by Massa's rule. */
  storageCost(...addresses: string[]) {
    const sizes = addresses.flatMap((address) =>
      this.chain
        .storageKeys(address)
        .map((key) => 4 + key.length + this.chain.storage(address, key).length),
    );
    return BigInt(sizes.reduce((sum, size) => sum + size, 0)) * 100_000n;
  }

  #load<T>(slot: { key: Uint8Array; decode(bytes: Uint8Array): T }) {
    return slot.decode(this.chain.storage(this.gateway, slot.key));
  }
}
