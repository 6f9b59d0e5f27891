import { AbiCoder, hexlify, toUtf8Bytes, ZeroAddress } from 'ethers';
import { expect, test } from 'vitest';

import { decodeMassaRead, encodeMassaRead } from '../src/read.ts';
import { decodeTransferPayload, encodeRecipient, encodeTransferPayload } from '../src/transfer.ts';

const evm = `0x${'ab'.repeat(20)}`;
const massa = 'AU12Yd4kCcsizeeTEK9AZyBnuJNZ1cpp99XfCZgzS77ZKnwTFMpVE';
const thousand = '3e8'.padStart(64, '0');

test('a plain transfer is kind, decimals, amount and recipient', () => {
  const transfer = { decimals: 18, amount: 1000n, recipient: evm };
  const payload = `0x0112${thousand}14${evm.slice(2)}`;
  expect(encodeTransferPayload('1', transfer)).toBe(payload);
  expect(decodeTransferPayload('1', payload)).toEqual(transfer);
});

test('a transfer with data adds the sender as text, then the data', () => {
  const transfer = {
    decimals: 9,
    amount: 1000n,
    recipient: massa,
    call: { sender: evm, data: '0xc0de' },
  };
  const text = (value) => hexlify(toUtf8Bytes(value)).slice(2);
  const payload = `0x0209${thousand}35${text(massa)}2a${text(evm)}c0de`;
  expect(encodeTransferPayload('massa:77', transfer)).toBe(payload);
  expect(decodeTransferPayload('massa:77', payload)).toEqual(transfer);
});

test('other bytes are not taken for a transfer', () => {
  const plain = encodeTransferPayload('1', { decimals: 18, amount: 1n, recipient: evm });
  const tutorial = AbiCoder.defaultAbiCoder().encode(['address', 'uint256'], [evm, 1n]);
  for (const payload of [
    '0x',
    plain.slice(0, -2),
    `${plain}00`,
    `0x02${plain.slice(4)}`,
    `0x03${plain.slice(4)}`,
    tutorial,
  ]) {
    expect(decodeTransferPayload('1', payload)).toBeUndefined();
  }
  expect(decodeTransferPayload('massa:77', plain)).toBeUndefined();
});

test('a recipient must belong to the destination', () => {
  expect(() => encodeRecipient('1', massa)).toThrow('not an EVM address');
  expect(() => encodeRecipient('massa:77', massa.toLowerCase())).toThrow('not a Massa address');
  expect(() => encodeRecipient('1', ZeroAddress)).toThrow('zero address');
});

test('a Massa read is abi.encode(name, args)', () => {
  const read = { functionName: 'balanceOf', args: Uint8Array.of(1, 2) };
  const payload = AbiCoder.defaultAbiCoder().encode(['string', 'bytes'], ['balanceOf', '0x0102']);
  expect(encodeMassaRead(read)).toBe(payload);
  expect(decodeMassaRead(payload)).toEqual(read);
  expect(decodeMassaRead('0x995e4339')).toBeUndefined();
});
