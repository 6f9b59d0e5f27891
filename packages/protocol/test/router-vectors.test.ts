import { getBytes, hashMessage, keccak256, Signature, SigningKey, toBeHex } from 'ethers';
import { describe, expect, test } from 'vitest';

import * as protocol from '../src/index.ts';

// Every expected value here was accepted or produced by Router's Gateway 1.1.13.
const SENDER = `0x${'11'.repeat(20)}`;
const HANDLER = `0x${'22'.repeat(20)}`;
const VALIDATOR = '0x7e5f4552091a69125d5dfcb7b8c2659029395bdf';
const REQUEST_HASH = '0xeffb2da3eb430118cc7677946fb485e234150ee32b322a8a3f7fabce6e6e97e6';
const SIGNATURE =
  '0xd443669b035215acb1ea3a18f6bc4e773d15e5900ac10d72e7d9ab7772b2e53e388e03287e825c38574e3fabb116fa1dce6c038ff4046f9eaade1be89c6845b91c';

describe('hashes', () => {
  test('of a validator set', () => {
    const valset = protocol.createValset([{ address: VALIDATOR }]);
    expect(protocol.routerCheckpoint(valset)).toBe(
      '0x4521a39159ec51988504d8b3f6c1fcc51b0385b6d13500d1b352de65f1f944b3',
    );
  });

  test('of a request', () => {
    const hash = protocol.routerRequestHash({
      srcChainId: '80001',
      requestId: 2n,
      destChainId: '43113',
      timestampSec: 1_700_000_000,
      sender: SENDER,
      handler: HANDLER,
      module: '',
      payload: '0x1234',
      routeAmount: 0n,
      routeRecipient: '',
    });
    expect(hash).toBe(REQUEST_HASH);
    expect(hashMessage(getBytes(hash))).toBe(
      '0xdb288ab28b651be9d457dbe75affa219c2ff53a97251686cc42fd15bd394ec53',
    );
  });

  test('of an ack', () => {
    const ack = {
      srcChainId: '43113',
      requestId: 2n,
      destChainId: '80001',
      sender: SENDER,
      data: '0x',
      success: true,
    };
    expect(protocol.routerAckHash(ack, 7n)).toBe(
      '0x9e5755f597dc334213f3ec7c2feab2830abc4c4a3565fa32cae318c7c1658e86',
    );
  });
});

describe('signatures', () => {
  test('are those the Gateway accepts', () => {
    expect(protocol.signHash(new SigningKey(toBeHex(1, 32)), REQUEST_HASH)).toBe(SIGNATURE);
    expect(protocol.recoverSigner(REQUEST_HASH, SIGNATURE)).toBe(VALIDATOR);
  });

  const { r, s, compactSerialized } = Signature.from(SIGNATURE);
  const curveOrder = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
  test.each([
    ['a high s', `${r}${toBeHex(curveOrder - BigInt(s), 32).slice(2)}1b`],
    ['a v of 1', `${SIGNATURE.slice(0, -2)}01`],
    ['the compact form', compactSerialized],
    ['an r of 0', `0x${'00'.repeat(32)}${SIGNATURE.slice(66)}`],
    ['the absent mark', protocol.ABSENT_SIGNATURE],
  ])('with %s have no signer', (_, signature) => {
    expect(protocol.recoverSigner(REQUEST_HASH, signature)).toBeUndefined();
  });
});

describe('metadata', () => {
  test.each([
    [
      { destGasLimit: 500_000n, destGasPrice: 30_000_000_000n },
      `000000000007a12000000006fc23ac00${'00'.repeat(34)}`,
    ],
    [
      {
        destGasLimit: 200_000n,
        destGasPrice: 36_000_000_000n,
        ackGasLimit: 200_000n,
        ackGasPrice: 60_000_000n,
        ackType: 3,
      },
      `0000000000030d400000000861c468000000000000030d400000000003938700${'00'.repeat(16)}0300`,
    ],
    [
      {
        destGasLimit: 300_000n,
        ackGasLimit: 100_000n,
        relayerFees: 25n * 10n ** 15n,
        ackType: 1,
        isReadCall: true,
        asmAddress: `0x${'ab'.repeat(20)}`,
      },
      `00000000000493e0${'00'.repeat(8)}00000000000186a0${'00'.repeat(16)}0058d15e1762800001013078${'6162'.repeat(20)}`,
    ],
  ])('vector %# packs and unpacks', (fields, hex) => {
    expect(protocol.getRequestMetadata(fields)).toBe(`0x${hex}`);
    expect(protocol.decodeRequestMetadata(`0x${hex}`)).toMatchObject(fields);
  });

  test('is not read when it is short, and only 01 marks a read', () => {
    expect(protocol.decodeRequestMetadata(new Uint8Array(49))).toBeUndefined();
    expect(protocol.decodeRequestMetadata(`0x${'00'.repeat(49)}02`).isReadCall).toBe(false);
  });

  test('asks for an ack on success, on failure, always or never', () => {
    const table = [0, 1, 2, 3].map((type) => [
      protocol.wantsAck(type, true),
      protocol.wantsAck(type, false),
    ]);
    expect(table).toEqual([
      [false, false],
      [true, false],
      [false, true],
      [true, true],
    ]);
  });
});

describe('a packet', () => {
  const packet = protocol.encodeRequestPacket({ handler: HANDLER, payload: '0x1234' });

  test('has the known hash and decodes again', () => {
    expect(keccak256(packet)).toBe(
      '0x5bf00158f6af9dd5505fe9b9206b7c5f046b4a2d6deacc95f0ed2f76c15ec1e9',
    );
    expect(protocol.decodeRequestPacket(packet)).toEqual({ handler: HANDLER, payload: '0x1234' });
  });

  test.each([
    ['empty', '0x'],
    ['cut short', packet.slice(0, 300)],
    ['not UTF-8', packet.replace('3078', 'ffff')],
  ])('that is %s is undefined', (_, bytes) => {
    expect(protocol.decodeRequestPacket(bytes)).toBeUndefined();
  });
});
