import { isUtf8 } from 'node:buffer';

import { Args, ArrayTypes } from '@massalabs/massa-web3';
import { buildSchema } from '@trestle/massa-codegen/artifacts/schema';
import {
  argumentsFromJson,
  decodeEvent,
  encodeCall,
  storageEntry,
  toJson,
} from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { Ajv2020 } from 'ajv/dist/2020.js';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { deploy, deployModels, fixturePath } from './setup.ts';

const { chain, model, owner, gateway } = await deployModels();
const seeded = { seed: 4, numRuns: 40 };

const record = (fields) => fc.record(fields, { noNullPrototype: true });
const unsigned = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n);
const signed = (bits) => fc.bigInt(-(2n ** BigInt(bits - 1)), 2n ** BigInt(bits - 1) - 1n);
const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constant('\ufeffé\0'));
const colour = fc.constantFrom('Red', 'Green', 'Blue');
const point = record({ x: signed(32).map(Number), label: text });
const everything = record({
  flag: fc.boolean(),
  byte: unsigned(8).map(Number),
  short: unsigned(16).map(Number),
  word: unsigned(32).map(Number),
  long: unsigned(64),
  signedByte: signed(8).map(Number),
  signedShort: signed(16).map(Number),
  signedWord: signed(32).map(Number),
  signedLong: signed(64),
  wide: unsigned(128),
  widest: unsigned(256),
  text,
  bytes: fc.uint8Array(),
  view: fc.uint8Array(),
  account: fc.constantFrom(owner, model.address),
  colour,
  colours: fc.array(colour),
  point,
  maybePoint: fc.option(point),
  maybeLong: fc.option(unsigned(64)),
  grid: fc.array(fc.array(unsigned(16).map(Number))),
  points: fc.array(point),
});

describe('values', () => {
  test('every type survives as an argument, a result and a stored value', async () => {
    const { key, decode } = storageEntry(model.abi, 'kept', []);
    await fc.assert(
      fc.property(everything, (value) => {
        expect(model.query('echo', value)).toEqual(value);
        model.call('keep', [value]);
        expect(decode(chain.storage(model.address, key))).toEqual(value);
      }),
      seeded,
    );
  });

  test("a contract works on Massa's default runtime too, which collects garbage", async () => {
    const compiled = await compileContract(fixturePath('model'), {
      flags: ['--runtime', 'incremental'],
    });
    const collecting = deploy(chain, compiled, [gateway]);
    const points = Array.from({ length: 3000 }, (_, x) => ({ x, label: `é${x}` }));

    await fc.assert(
      fc.property(everything, (value) => {
        expect(collecting.query('echo', { ...value, points })).toEqual({ ...value, points });
      }),
      { ...seeded, numRuns: 3 },
    );
  });

  test("plain massa-web3's Args calls a contract and reads its result", () => {
    const args = new Args()
      .addU256(40n)
      .addString('héllo')
      .addString(owner)
      .addBool(true)
      .addI32(5n)
      .addArray([1n, 2n], ArrayTypes.U64)
      .serialize();

    const result = new Args(chain.read(model.address, 'describe', args).value);

    expect([result.nextI32(), result.nextString()]).toEqual([47n, 'héllo']);
    expect(
      encodeCall(model.abi, 'describe', [40n, 'héllo', owner, true, 'Green', [1n, 2n]]).parameter,
    ).toEqual(args);
  });

  test('a raw result has no length in front', () => {
    expect(Buffer.from(model.read('symbol').value).toString()).toBe('MOD');
  });

  test('an event is its name and the base64 of its Args', async () => {
    const client = await model.client();
    for (const note of ['', 'a', 'ab', 'é'.repeat(300)]) {
      const { events } = await client.announce(7, note);
      const base64 = Buffer.from(new Args().addU32(7n).addString(note).serialize()).toString(
        'base64',
      );

      expect(chain.events().at(-1).data).toBe(`Noted:${base64}`);
      expect(events).toEqual([{ name: 'Noted', data: { id: 7, text: note } }]);
    }

    const data = { point: { x: -1, label: 'p' }, colours: ['Blue'], amount: 2n ** 255n };
    model.call('announceStruct', Object.values(data));
    expect(decodeEvent(model.abi, chain.events().at(-1).data)).toEqual({ name: 'Echoed', data });
    expect(() => model.call('announce', [7, 'x'.repeat(800)])).toThrow('over 1024 bytes');
  });

  test('the JSON form matches the schema and reads back, and the schema refuses what is wrong', async () => {
    const isValid = new Ajv2020().compile(buildSchema(model.abi));
    await fc.assert(
      fc.property(everything, (value) => {
        const json = JSON.parse(JSON.stringify(toJson({ value })));

        expect(isValid({ echo: json })).toBe(true);
        expect(argumentsFromJson(model.abi, 'echo', json)).toEqual([value]);
        for (const wrong of [
          { byte: 256 },
          { long: 1 },
          { colour: 'Pink' },
          { bytes: '0x1' },
          { extra: 1 },
        ]) {
          expect(isValid({ echo: { value: { ...json.value, ...wrong } } })).toBe(false);
        }
      }),
      seeded,
    );
  });
});

describe('malformed arguments', () => {
  const parts = {
    amount: new Args().addU256(1n),
    text: new Args().addString('hi'),
    to: new Args().addString(owner),
    flag: new Args().addBool(true),
    colour: new Args().addI32(0n),
    ids: new Args().addArray([1n], ArrayTypes.U64),
  };
  const bytesOf = (fields) => Buffer.concat(Object.values(fields).map((part) => part.serialize()));
  const failureOf = (bytes) => chain.tryRead(model.address, 'describe', bytes).error;

  test('input cut at any byte names the argument that it ends in', () => {
    let offset = 0;
    for (const [name, part] of Object.entries(parts)) {
      for (const end = offset + part.serialize().length; offset < end; offset++) {
        expect(failureOf(bytesOf(parts).subarray(0, offset))).toContain(
          `argument "${name}": it ends early`,
        );
      }
    }
  });

  test.each([
    ['text', new Args().addU32(2n ** 32n - 1n), 'it ends early'],
    ['text', new Args().addUint8Array(Uint8Array.of(0xc3, 0x28)), 'the text is not UTF-8'],
    ['text', new Args().addUint8Array(Uint8Array.of(0xed, 0xa0, 0x80)), 'the text is not UTF-8'],
    ['text', new Args().addUint8Array(Uint8Array.of(0x61, 0xe2, 0x82)), 'the text is not UTF-8'],
    ['to', new Args().addString('AU1nobody'), 'not a Massa address'],
    ['flag', new Args().addU8(2n), 'a boolean must be 0 or 1'],
    ['colour', new Args().addI32(1n), 'not a member of Colour'],
    ['ids', new Args().addU32(7n).addU64(1n), 'it ends early'],
    ['ids', new Args().addU32(2n ** 31n), 'it ends early'],
  ])('a bad %s is named (%#)', (name, part, reason) => {
    expect(failureOf(bytesOf({ ...parts, [name]: part }))).toContain(
      `argument "${name}": ${reason}`,
    );
  });

  test("text is accepted exactly when the platform's strict decoder accepts it", async () => {
    const edge = fc.constantFrom(
      0,
      0x7f,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc0,
      0xc1,
      0xc2,
      0xdf,
      0xe0,
      0xed,
      0xef,
      0xf0,
      0xf4,
      0xf5,
      0xff,
    );
    const following = fc.constantFrom(0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf);
    await fc.assert(
      fc.property(edge, fc.array(following, { maxLength: 4 }), (first, rest) => {
        const bytes = Uint8Array.of(first, ...rest);
        const input = new Args().addUint8Array(bytes).serialize();

        const { error, value } = chain.tryRead(model.address, 'echoText', input);

        if (isUtf8(bytes)) expect(Uint8Array.from(value)).toEqual(input);
        else expect(error).toContain('the text is not UTF-8');
      }),
      { ...seeded, numRuns: 1500 },
    );
  });

  test.each([1, 8])('%i bytes too many are refused', (count) => {
    expect(failureOf(Buffer.concat([bytesOf(parts), Buffer.alloc(count)]))).toContain(
      'unexpected bytes follow',
    );
  });

  test('a damaged input is either refused as malformed or means exactly its bytes', async () => {
    await fc.assert(
      fc.property(everything, fc.nat(), fc.nat(255), (value, at, byte) => {
        const input = encodeCall(model.abi, 'echo', [value]).parameter;
        input[at % input.length] = byte;

        const { error, value: output } = chain.tryRead(model.address, 'echo', input);

        if (error) expect(error).toContain('Malformed argument');
        else expect(Uint8Array.from(output)).toEqual(input);
      }),
      { ...seeded, numRuns: 200 },
    );
  });
});

describe('the largest inputs stay inside the 4 MiB of memory', () => {
  const repeated = (length, value) => Array.from({ length }, () => value);

  test.each([
    ['ASCII', 'a'.repeat(299_996)],
    ['text that is ASCII until its end', `${'a'.repeat(299_994)}é`],
    ['four-byte characters', '😀'.repeat(74_999)],
  ])('%s', (_, value) => {
    expect(model.query('echoText', value)).toBe(value);
  });

  test.each([
    ['empty lists', repeated(5_460, [])],
    ['short lists', repeated(4_095, [1n])],
    ['lists that have just grown', repeated(1_365, repeated(9, 1n))],
    ['one long list', [repeated(16_377, 1n)]],
  ])('%s, with text in the bytes that are left', (_, lists) => {
    const used = encodeCall(model.abi, 'echoLists', [lists, '']).parameter.length;

    expect(model.query('echoLists', lists, `${'a'.repeat(299_998 - used)}é`)).toEqual(lists);
  });

  test('structs', () => {
    const points = repeated(5_460, { x: 1, label: `${'a'.repeat(43)}é` });

    expect(model.query('echoPoints', points)).toEqual(points);
  });

  test('one value or one byte more is refused by name', () => {
    const note = (text) => new Args().addU32(1n).addString(text);

    expect(() => model.query('echoLists', repeated(5_461, []), '')).toThrow('at most 16384 values');
    expect(() => chain.call(model.address, 'note', note('a'.repeat(2001)))).toThrow(
      'limit of 2008 bytes',
    );
    expect(() => chain.call(model.address, 'note', note(`${'a'.repeat(2000)}estimate`))).toThrow(
      'Malformed',
    );
  });
});
