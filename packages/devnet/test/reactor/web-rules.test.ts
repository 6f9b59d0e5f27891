import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { hostOf, mayConnect, originOf } from '@trestle/relayer/reactor/reach';
import { redact } from '@trestle/relayer/reactor/redact';
import { decodeWebRequest, WebRefusal } from '@trestle/relayer/reactor/web-request';
import { coder, plain, withHeaders } from './host.ts';

describe('the address rules', () => {
  const local = [
    '127.0.0.1',
    '127.9.9.9',
    '10.0.0.1',
    '172.16.0.1',
    '172.31.255.255',
    '192.168.1.1',
    '::1',
    'fd12::1',
  ];
  // From IANA's special-purpose registries, with the forms that wrap an IPv4 address in IPv6.
  const never = [
    ...[
      '0.0.0.0',
      '100.64.0.1',
      '100.100.100.200',
      '169.254.169.254',
      '168.63.129.16',
      '192.0.0.192',
    ],
    ...[
      '192.0.2.1',
      '198.18.0.1',
      '224.0.0.1',
      '240.0.0.1',
      '255.255.255.255',
      '::',
      'fe80::1',
      'fe80::1%eth0',
    ],
    ...[
      'fec0::1',
      'ff02::1',
      'fd00:ec2::254',
      '::ffff:127.0.0.1',
      '::ffff:a9fe:a9fe',
      '::127.0.0.1',
      '::7f00:1',
    ],
    ...[
      '64:ff9b::a00:1',
      '2002:7f00:1::',
      '2001::1',
      '2001:db8::1',
      '0177.0.0.1',
      '2130706433',
      'localhost',
      '',
    ],
  ];

  test.each(['1.1.1.1', '172.15.255.255', '172.32.0.0', '2606:4700::1111'])(
    'a name may lead to %s',
    (address) => {
      expect(mayConnect('api.example.com', address)).toBe(true);
    },
  );

  test.each(local)('%s is reached only where it is itself the listed host', (address) => {
    expect([mayConnect('api.example.com', address), mayConnect(address, address)]).toEqual([
      false,
      true,
    ]);
  });

  test.each(never)('%j is never reached', (address) => {
    expect([mayConnect('api.example.com', address), mayConnect(address, address)]).toEqual([
      false,
      false,
    ]);
  });

  test('an entry of the allow-list is one origin, however it is typed', () => {
    expect([' API.Example.com ', 'https://api.example.com:443/'].map(originOf)).toEqual(
      Array(2).fill('https://api.example.com'),
    );
    expect(originOf('api.example.com:8443')).toBe('https://api.example.com:8443');
    expect(hostOf(new URL(originOf('http://[0:0::1]:81')))).toBe('::1');
  });

  test.each([
    '',
    '*.example.com',
    'example.com/v1',
    'example.com?key=1',
    'ftp://example.com',
    'https://a:b@example.com',
  ])('%j is not an entry', (entry) => expect(() => originOf(entry)).toThrow('This is not a host.'));
});

describe('a request', () => {
  const post = plain('post', 'https://example.com/', 'é');

  test('has the same headers as a string[] and as a string[k]', () => {
    for (const count of [1, 2, 16]) {
      const headers = Object.fromEntries(
        Array.from({ length: count }, (_, i) => [`x-${i}`, 'v'.repeat(i * 5)]),
      );
      const expected = {
        method: 'POST',
        url: 'https://example.com/',
        headers: new Map(Object.entries(headers)),
        body: Buffer.from('é'),
      };
      expect(decodeWebRequest(withHeaders(post, headers))).toEqual(expected);
      expect(decodeWebRequest(withHeaders(post, headers, `string[${count}]`))).toEqual(expected);
    }
    expect(decodeWebRequest(withHeaders(post, {}))).toEqual(decodeWebRequest(post));
  });

  const lists = (types, names, values) => coder.encode(['bytes', ...types], [post, names, values]);
  test.each([
    ['the method must be GET or POST', plain('DELETE', 'https://example.com/')],
    ['the payload is not abi.encode', '0x1234'],
    ['header 1 is not named header.<Name>', lists(['string[]', 'string[]'], ['Accept'], ['x'])],
    ['of one type and length', lists(['string[]', 'string[]'], ['header.A'], [])],
    ['of one type and length', lists(['string[1]', 'string[2]'], ['header.A'], ['1', '2'])],
    ['header 1 has a value that is not printable', withHeaders(post, { A: 'x\r\nB: y' })],
    ['header 2 repeats a name', withHeaders(post, { A: '1', a: '2' })],
    ['header 1 is one that a request may not set', withHeaders(post, { Host: 'other' })],
    ['header 1 is one that a request may not set', withHeaders(post, { Range: 'bytes=0-3' })],
    ...[
      'X-HTTP-Method-Override',
      'X-HTTP-Method',
      'X-Method-Override',
      'X-Forwarded-Host',
      'Forwarded',
    ].map((name) => [
      'header 1 is one that a request may not set',
      withHeaders(post, { [name]: 'x' }),
    ]),
    [
      'more than 16 headers',
      withHeaders(post, Object.fromEntries([...'abcdefghijklmnopq'].map((name) => [name, '']))),
    ],
  ])('is refused: %s', (reason, payload) => {
    expect(() => decodeWebRequest(payload)).toThrow(reason);
  });

  test('that is damaged anywhere is read or refused, and raises no other error', async () => {
    const whole = Buffer.from(withHeaders(post, { A: '1', B: '2' }, 'string[2]').slice(2), 'hex');
    const property = fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, byte) => {
      try {
        decodeWebRequest(`0x${Buffer.from(whole.with(at, byte)).toString('hex')}`);
      } catch (error) {
        expect(error).toBeInstanceOf(WebRefusal);
      }
    });
    await fc.assert(property, { seed: 9, numRuns: 200 });
  });
});

describe('redaction', () => {
  const value = 'k3y/"+ (a.b)?~>>';
  const clean = (text) => redact(Buffer.from(text), new Map([['KEY', { value }]])).toString();

  test.each([
    value,
    value.toUpperCase(),
    encodeURIComponent(value),
    JSON.stringify(value).slice(1, -1),
    Buffer.from(value).toString('hex'),
  ])('masks %s', (form) => expect(clean(`é ${form}, ${form}`)).toBe('é [secret], [secret]'));

  test.each(['', 'a', 'ab'])('masks base64 of the secret after %j', (prefix) => {
    for (const encoding of ['base64', 'base64url'])
      expect(clean(Buffer.from(`${prefix}${value}!`).toString(encoding))).toMatch(
        /^.{0,3}\[secret\].{0,5}$/,
      );
  });

  // Encoders differ in which characters they escape, and how.
  test.each([
    ['Gson', 'ab+c/d\\u0027e\\u0026f\\u003d'],
    ['.NET', 'ab\\u002Bc/d\\u0027e\\u0026f='],
    ["Python's quote", 'ab%2Bc/d%27e%26f%3D'],
    ['a form that was decoded', "ab c/d'e&f="],
    ['HTML', 'ab+c&#x2F;d&#39;e&amp;f='],
    ['a link in a page', 'ab%2bc/d&#039;e%26f%3d'],
    ['JSON within JSON', "ab+c\\\\\\/d'e&f="],
  ])('masks what %s makes of it', (_, form) => {
    const secrets = new Map([['KEY', { value: "ab+c/d'e&f=" }]]);
    expect(redact(Buffer.from(`<${form}>`), secrets).toString()).toBe('<[secret]>');
  });

  test.each(['+', '\\', '%', 'a'])('masks the longest secret of %s, and no less', (character) => {
    const long = `${character.repeat(2_047)}z`;
    const nearMiss = character.repeat(1_700);
    const masked = redact(Buffer.from(`${long} ${nearMiss}`), new Map([['KEY', { value: long }]]));
    expect(masked.toString()).toBe(`[secret] ${nearMiss}`);
  });

  test('leaves a guess at part of it alone', () => {
    expect(clean(value.slice(0, -1))).toBe(value.slice(0, -1));
  });
});
