import { FunctionFragment } from 'ethers';
import { expect, test } from 'vitest';

import { evmParameters, parseArguments } from '../src/manual/arguments.ts';

const TOKEN = `0x${'12'.repeat(20)}`;
const vocabulary = {
  kind: 'evm',
  units: new Map(Object.entries({ trs: 6, gwei: 9, twin: null })),
  addresses: new Map([['token', TOKEN]]),
};
const parse = (type: string, text: string) =>
  parseArguments(
    evmParameters(FunctionFragment.from(`f(${type} x)`).inputs),
    [text],
    vocabulary,
  )[0];

test.each([
  ['uint256', '1_000', '1000'],
  ['uint256', '15e17', '1500000000000000000'],
  ['uint256', '0xff', '255'],
  ['uint256', '1,500.25 trs', '1500250000'],
  ['uint256', '2gwei', '2000000000'],
  ['int8', '-128', '-128'],
  ['bool', 'TRUE', true],
  ['string', ' token ', ' token '],
  ['address', 'token', TOKEN],
  ['bytes', '0x', '0x'],
  ['uint256[]', '[9007199254740993, "1 TRS"]', ['9007199254740993', '1000000']],
  ['(address to, bool ok)', '{"ok": false, "to": "token"}', [TOKEN, false]],
  ['(address to, bool ok)', '["token", true]', [TOKEN, true]],
])('%s reads %s', (type, text, expected) => {
  expect(parse(type, text)).toEqual(expected);
});

test.each([
  ['uint256', '1.5', 'has a point but no unit'],
  ['uint256', '1.000', 'has a point but no unit'],
  ['uint256', '1,500', 'is ambiguous'],
  ['uint256', '0.0000001 TRS', 'more than 6 decimals'],
  ['uint256', '1 TRX', 'Did you mean "trs"?'],
  ['uint256', '1 twin', 'different decimals'],
  ['uint256', '', 'is not a number'],
  ['uint8', '256', 'an unsigned integer of 8 bits'],
  ['uint256', '-1', 'an unsigned integer'],
  ['bool', 'no', 'true or false'],
  ['address', '0x12', 'is not an EVM address'],
  ['bytes', '0x123', 'an even number of hex digits'],
  ['bytes4', '0x12', '8 hex digits'],
  ['uint8[2]', '[1]', 'a JSON list of 2'],
  ['(address to, bool ok)', '{"to": "token"}', 'x.ok must be given'],
  ['(address to, bool ok)', '{"to": "token", "ok": true, "extra": 1}', 'a JSON object with to, ok'],
])('%s refuses "%s"', (type, text, message) => {
  expect(() => parse(type, text)).toThrow(message);
});
