// A gateway cannot be upgraded, so every later release must read and sign these same bytes.
import { Args } from '@massalabs/massa-web3';
import { MAS } from '@trestle/massa-vm';
import {
  AbiCoder,
  concat,
  getBytes,
  hexlify,
  keccak256,
  toBeHex,
  toUtf8Bytes,
  Wallet,
} from 'ethers';
import { expect, test } from 'vitest';

import { calls } from '../../generated/gateway.ts';
import { CHAIN_ID, EVM_CHAIN_ID, EVM_DAPP, GAS, KEYS, METADATA, World } from './world.ts';

const prefixed = (text: string) => concat([toBeHex(text.length, 2), toUtf8Bytes(text)]);
const stored = (world: World, ...key: string[]) =>
  hexlify(world.chain.storage(world.gateway, getBytes(concat(key))));
const u64 = (value: bigint) => hexlify(new Args().addU64(value).serialize());

test('a request is stored where and as the manual says', () => {
  const world = new World();
  const { name, parameter } = calls.iSend(1n, 0n, '', EVM_CHAIN_ID, METADATA, getBytes('0xabcd'));
  const { operationId, slot } = world.chain.call(world.gateway, name, parameter, { coins: MAS });

  const entry = new Args()
    .addString(operationId)
    .addU64(BigInt(slot.period) * 32n + BigInt(slot.thread))
    .addU64(BigInt(Math.floor(world.chain.timeMs / 1000)))
    .addBool(true)
    .addU64(1n)
    .addString(world.owner)
    .addU64(1n)
    .addU256(0n)
    .addString('')
    .addString(EVM_CHAIN_ID)
    .addUint8Array(METADATA)
    .addUint8Array(getBytes('0xabcd'));
  expect(stored(world, hexlify(toUtf8Bytes('logLength')))).toBe(u64(1n));
  expect(stored(world, prefixed('log'), toBeHex(0, 8))).toBe(
    concat([entry.serialize(), '0x000000']),
  );
});

test('a delivery can be signed and submitted with ethers and massa-web3 alone', () => {
  const world = new World();
  const fields = [EVM_CHAIN_ID, 7n, 1_000n, EVM_DAPP, world.probe, '', '0x1234', GAS, 0n, ''];
  const encoded = AbiCoder.defaultAbiCoder().encode(
    [
      'string',
      'string',
      'string',
      '(string,uint64,uint64,string,string,string,bytes,uint64,uint256,string)[]',
    ],
    ['Trestle Massa gateway 1: iReceive', CHAIN_ID, world.gateway, [fields]],
  );
  const signature = new Wallet(KEYS[0]).signMessageSync(getBytes(keccak256(encoded)));
  const item = new Args()
    .addString(EVM_CHAIN_ID)
    .addU64(7n)
    .addU64(1_000n)
    .addString(EVM_DAPP)
    .addString(world.probe)
    .addString('')
    .addUint8Array(getBytes('0x1234'))
    .addU64(GAS)
    .addU256(0n)
    .addString('');
  const parameter = new Args()
    .addUint8Array(item.serialize())
    .addUint8Array(getBytes(signature))
    .addU64(0n);

  world.chain.call(world.gateway, 'iReceive', parameter.serialize(), {
    coins: MAS,
    maxGas: 500_000_000n,
  });

  expect(world.visits()).toMatchObject([{ sender: EVM_DAPP, data: getBytes('0x1234') }]);
  const progress = stored(world, prefixed('deliveries'), prefixed(EVM_CHAIN_ID), toBeHex(7, 8));
  expect(progress).toBe(hexlify(new Args().addI32(2n).addU64(0n).serialize()));
});
