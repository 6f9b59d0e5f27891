import { Interface, parseUnits } from 'ethers';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import * as protocol from '../src/index.ts';

const EVM = '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf';
const MASSA = 'AU12hCMYq5LoYktCeEYetJWow9Ttr2N4Pcbek7uS9e5u2Er5X4tAn';

describe('amounts', () => {
  test('survive formatting and parsing, and agree with ethers', async () => {
    const property = fc.property(
      fc.bigInt(0n, 2n ** 256n - 1n),
      fc.integer({ min: 0, max: 30 }),
      (amount, decimals) => {
        const text = protocol.formatAmount(amount, decimals);
        expect(protocol.parseAmount(text, decimals)).toBe(amount);
        expect(parseUnits(text, decimals)).toBe(amount);
      },
    );
    await fc.assert(property, { seed: 1 });
  });

  test.each(['1500.25', ' 1,500.25 ', '1_500.25', '1 500.250000000', "1'500.25"])(
    'read %j',
    (text) => {
      expect(protocol.parseAmount(text, 2)).toBe(150_025n);
    },
  );

  test.each([
    ['1,500', /ambiguous/],
    ['1,5', /ambiguous/],
    ['1.500,25', /not a number/],
    ['12,34.5', /not a number/],
    ['-1', /not a number/],
    ['1e3', /not a number/],
    ['.', /not a number/],
    ['', /not a number/],
    ['0.001', /more than 2 decimals/],
    ['9'.repeat(80), /256 bits/],
    ['9'.repeat(999), /too long/],
  ])('refuse %j', (text, reason) => {
    expect(() => protocol.parseAmount(text, 2)).toThrow(reason);
  });
});

describe('addresses', () => {
  test('are lower-cased for EVM and left alone for Massa', () => {
    expect(protocol.normalizeAddress('evm', EVM)).toBe(EVM.toLowerCase());
    expect(protocol.normalizeAddress('massa', MASSA)).toBe(MASSA);
  });

  test.each([
    ['evm', EVM.replace('E', 'e')],
    ['evm', EVM.slice(2)],
    ['evm', MASSA],
    ['massa', MASSA.toLowerCase()],
    ['massa', MASSA.replace('hCM', 'hCN')],
    ['massa', EVM],
  ])('on %s, %s is refused', (kind, text) => {
    expect(() => protocol.normalizeAddress(kind, text)).toThrow(protocol.InputError);
  });

  test('travel as raw bytes for EVM and as text for Massa', () => {
    const text = `0x${Buffer.from(MASSA).toString('hex')}`;
    expect(protocol.addressToBytes('massa', MASSA)).toBe(text);
    expect(protocol.addressFromBytes('massa', text)).toBe(MASSA);
    expect(protocol.addressFromBytes('evm', protocol.addressToBytes('evm', EVM))).toBe(
      EVM.toLowerCase(),
    );
    expect(() => protocol.addressFromBytes('massa', `${text}ff`)).toThrow(protocol.InputError);
  });
});

describe('ids', () => {
  test('of chains name their kind', () => {
    expect(protocol.parseChainId('massa:77')).toEqual({ kind: 'massa', number: 77n });
    expect(protocol.chainKindOf('31337')).toBe('evm');
    expect(['', '01', 'Massa:77', '0x1', '1 '].filter(protocol.isChainId)).toEqual([]);
  });

  test('of messages parse back, and give each request its own ack id', () => {
    const key = { srcChainId: 'massa:77', requestId: 5n };
    expect(protocol.parseMessageId(protocol.formatMessageId(key))).toEqual(key);
    expect(protocol.parseMessageId('massa:77')).toBeUndefined();
    const keys = [key, { ...key, requestId: 6n }, { ...key, srcChainId: '77' }];
    expect(new Set(keys.map(protocol.ackIdOf)).size).toBe(3);
  });
});

describe('validator sets', () => {
  const [a, b, c] = ['aa', 'bb', 'cc'].map((byte) => `0x${byte.repeat(20)}`);

  test('scale weights to 2^32 and count a signer once', () => {
    const valset = protocol.createValset([
      { address: a, weight: 2 },
      { address: b },
      { address: c },
    ]);
    expect(valset.powers).toEqual([2_147_483_647n, 1_073_741_823n, 1_073_741_823n]);
    expect(protocol.powerOf(valset, [b, b, EVM])).toBe(1_073_741_823n);
  });

  test.each([
    [[], /at least one/],
    [[{ address: a }, { address: a }], /twice/],
    [[{ address: a, weight: 0.5 }], /whole number/],
  ])('refuse %j', (members, reason) =>
    expect(() => protocol.createValset(members)).toThrow(reason),
  );
});

describe('text', () => {
  const little = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from('Zoë')],
    ['UTF-8 with a mark', Buffer.from('\ufeffZoë')],
    ['UTF-16LE', little('Zoë')],
    ['UTF-16LE with a mark', little('\ufeffZoë')],
    ['UTF-16BE', little('Zoë').swap16()],
    ['UTF-16BE with a mark', little('\ufeffZoë').swap16()],
  ])('in %s is read', (_, bytes) => {
    expect(protocol.decodeText(bytes, 'a.csv')).toBe('Zoë');
  });

  test('in a code page is read only when that is named', () => {
    const bytes = Buffer.from('Zoë', 'latin1');
    expect(() => protocol.decodeText(bytes, 'a.csv')).toThrow('a.csv is not UTF-8 text.');
    expect(protocol.decodeText(bytes, 'a.csv', 'windows-1252')).toBe('Zoë');
  });

  test('from outside cannot drive a terminal', () => {
    expect(protocol.printable('a\x1b[2J\u202e')).toBe('a\\u001b[2J\\u202e');
  });
});

test('durations add up, and an unknown unit is refused', () => {
  expect(protocol.toSeconds({ weeks: 1, hours: 0.5 })).toBe(606_600);
  expect(() => protocol.toSeconds({ day: 1 })).toThrow(protocol.InputError);
  expect(() => protocol.toSeconds({ days: -1 })).toThrow(protocol.InputError);
});

test('revert data is put in words, and empty data is told apart', () => {
  const abi = ['error TooMuch(uint256 amount)'];
  const custom = new Interface(abi).encodeErrorResult('TooMuch', [7]);
  expect(protocol.describeRevert(custom, abi)).toBe('TooMuch(7)');
  expect(protocol.describeRevert(custom.slice(0, 20), abi)).toMatch(/^unrecognised/);
  expect(protocol.encodeRevertReason('no')).toBe(
    new Interface([]).encodeErrorResult('Error', ['no']),
  );
  expect(protocol.describeRevert(protocol.encodeRevertReason('no'))).toBe('no');
  expect(protocol.describeRevert('0x')).toBeUndefined();
});
