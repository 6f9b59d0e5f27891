import { keccak256 } from '@massalabs/massa-as-sdk';
import { Bytes, selfAddress } from '@trestle/massa-std/assembly';
import { AbiEncoder } from '@trestle/massa-std/assembly/evm/encoder';

import { localChainId } from './local-chain';
import { Ack, Delivery, Valset } from './messages';

export function hashDeliveries(deliveries: Delivery[]): Bytes {
  const items = new AbiEncoder();
  for (let i = 0; i < deliveries.length; i++) {
    const delivery = deliveries[i];
    items.tuple(
      new AbiEncoder()
        .string(delivery.srcChainId)
        .uint64(delivery.requestId)
        .uint64(delivery.timestampSec)
        .string(delivery.sender)
        .string(delivery.handler)
        .string(delivery.securityModule)
        .bytes(delivery.payload)
        .uint64(delivery.gasLimit)
        .uint(delivery.routeAmount)
        .string(delivery.routeRecipient),
    );
  }
  return keccak256(domain('iReceive').array(items).finish());
}

export function hashAcks(acks: Ack[]): Bytes {
  const items = new AbiEncoder();
  for (let i = 0; i < acks.length; i++) {
    const ack = acks[i];
    items.tuple(
      new AbiEncoder()
        .uint64(ack.requestId)
        .string(ack.destChainId)
        .string(ack.sender)
        .bool(ack.success)
        .bytes(ack.data)
        .uint64(ack.gasLimit)
        .uint(ack.routeRefund),
    );
  }
  return keccak256(domain('iAck').array(items).finish());
}

export function hashValset(valset: Valset): Bytes {
  const validators = new AbiEncoder();
  const powers = new AbiEncoder();
  for (let i = 0; i < valset.validators.length; i++) {
    validators.string(valset.validators[i]);
    powers.uint64(valset.powers[i]);
  }
  return keccak256(
    domain('updateValset').uint64(valset.nonce).array(validators).array(powers).finish(),
  );
}

/** Binds a signature to one purpose, one chain and one gateway. */
function domain(purpose: string): AbiEncoder {
  return new AbiEncoder()
    .string(`Trestle Massa gateway 1: ${purpose}`)
    .string(localChainId())
    .string(selfAddress().toString());
}
