import { type Abi as MassaAbi, type AbiType } from '@trestle/massa-codegen/client';
import {
  type ChainKind,
  InputError,
  isAddressOn,
  normalizeAddress,
  parseAmount,
  quoted,
} from '@trestle/protocol';
import type { ParamType } from 'ethers';

import { unknownName } from '../issues.ts';

/** What names and units mean on the chain of the contract being called. */
export interface Vocabulary {
  kind: ChainKind;
  /** Decimals by symbol, in lower case. Null for a symbol that two tokens use with different decimals. */
  units: ReadonlyMap<string, number | null>;
  /** Addresses by contract name. */
  addresses: ReadonlyMap<string, string>;
}

/** A parameter's type, on either kind of chain. */
export type Shape =
  | { type: 'integer'; bits: number; signed: boolean }
  | { type: 'bool' | 'text' | 'address' }
  | { type: 'bytes'; length?: number }
  | { type: 'list'; item: () => Shape; length?: number }
  | { type: 'optional'; item: Shape }
  | { type: 'struct'; fields: () => Parameter[] };

export interface Parameter {
  name: string;
  shape: Shape;
}

const MAX_NESTING = 32;

function integerShape(name: string): Shape | undefined {
  const [, unsigned, bits] = /^(?:(u)(?:int)?|i(?:nt)?)(\d+)$/.exec(name) ?? [];
  return bits ? { type: 'integer', bits: Number(bits), signed: !unsigned } : undefined;
}

export function evmParameters(params: readonly ParamType[]): Parameter[] {
  const shapeOf = (param: ParamType): Shape => {
    if (param.isArray()) {
      return {
        type: 'list',
        item: () => shapeOf(param.arrayChildren),
        length: param.arrayLength < 0 ? undefined : param.arrayLength,
      };
    }
    if (param.isTuple()) return { type: 'struct', fields: () => evmParameters(param.components) };
    if (param.type.startsWith('bytes'))
      return { type: 'bytes', length: Number(param.type.slice('bytes'.length)) || undefined };
    return (
      integerShape(param.type) ?? {
        type: param.type === 'bool' || param.type === 'address' ? param.type : 'text',
      }
    );
  };
  return params.map((param, index) => ({
    name: param.name || `#${index + 1}`,
    shape: shapeOf(param),
  }));
}

export function massaParameters(
  abi: MassaAbi,
  fields: readonly { name: string; type: AbiType }[],
): Parameter[] {
  const shapeOf = (type: AbiType): Shape => {
    if (type === 'bool' || type === 'address' || type === 'bytes') return { type };
    if (typeof type === 'string') return integerShape(type) ?? { type: 'text' };
    if ('list' in type) return { type: 'list', item: () => shapeOf(type.list) };
    if ('optional' in type) return { type: 'optional', item: shapeOf(type.optional) };
    return 'enum' in type
      ? { type: 'text' }
      : { type: 'struct', fields: () => massaParameters(abi, abi.structs[type.struct] ?? []) };
  };
  return fields.map(({ name, type }) => ({ name, shape: shapeOf(type) }));
}

/** Reads arguments as they are typed at a shell, into JSON values: integers become decimal text. */
export function parseArguments(
  parameters: readonly Parameter[],
  texts: readonly string[],
  vocabulary: Vocabulary,
): unknown[] {
  return parameters.map(({ name, shape }, index) =>
    parse(shape, texts[index], name, vocabulary, 0),
  );
}

/**
 * An integer, an exponent, or an amount with its unit. A bare fraction is refused: its unit would be a guess.
 *
 * @example parseInteger('1.5 TRS', new Map([['trs', 6]])) // 1_500_000n
 */
export function parseInteger(text: string, units: Vocabulary['units']): bigint {
  const [, minus, unsigned = ''] = /^(-)?(.*)$/s.exec(text.trim()) ?? [];
  const signed = (value: bigint) => (minus ? -value : value);
  if (/^0x[\da-f]{1,64}$/i.test(unsigned)) return signed(BigInt(unsigned));
  const [, mantissa = '', exponent] = /^([\d.]+)e\+?(\d{1,2})$/i.exec(unsigned) ?? [];
  if (exponent) return signed(parseAmount(mantissa, Number(exponent)));

  const { number, unit } = splitUnit(unsigned);
  if (!unit) {
    if (!number.includes('.')) return signed(parseAmount(number, 0));
    throw new InputError(`${quoted(text)} has a point but no unit.`, {
      hint: `Add one of ${[...units.keys()].join(', ')}, or give the integer that the contract takes.`,
    });
  }
  const decimals = units.get(unit.toLowerCase());
  if (decimals === undefined) throw new InputError(unknownName('unit', unit, [...units.keys()]));
  if (decimals === null)
    throw new InputError(`${quoted(unit)} names tokens with different decimals.`, {
      hint: 'Give the integer, as in 15e17.',
    });
  return signed(parseAmount(number, decimals));
}

/** @example splitUnit('1,500.25 TRS') // { number: '1,500.25', unit: 'TRS' } */
export function splitUnit(text: string): { number: string; unit: string } {
  const start = text.search(/[^\d\s.,_'’-]/);
  return start <= 0
    ? { number: text, unit: '' }
    : { number: text.slice(0, start).trim(), unit: text.slice(start).trim() };
}

function parse(
  shape: Shape,
  given: unknown,
  name: string,
  vocabulary: Vocabulary,
  depth: number,
): unknown {
  const refuse = (wanted: string) => new InputError(`The argument ${name} must be ${wanted}.`);
  const inner = (item: Shape, value: unknown, itemName: string) =>
    parse(item, value, itemName, vocabulary, depth + 1);
  if (depth > MAX_NESTING) throw refuse(`nested at most ${MAX_NESTING} deep`);

  if (shape.type === 'optional')
    return given === undefined || given === null || given === 'null'
      ? null
      : inner(shape.item, given, name);
  if (shape.type === 'list') {
    const items = typeof given === 'string' ? jsonOf(given) : given;
    if (!Array.isArray(items) || items.length !== (shape.length ?? items.length)) {
      throw refuse(
        `a JSON list${shape.length === undefined ? '' : ` of ${shape.length}`}, such as '["a", "b"]'`,
      );
    }
    return items.map((item, index) => inner(shape.item(), item, `${name}[${index}]`));
  }
  if (shape.type === 'struct') {
    const fields = shape.fields();
    const members = typeof given === 'string' ? jsonOf(given) : given;
    const keys = typeof members === 'object' && members !== null ? Object.keys(members) : undefined;
    const keyOf = (field: Parameter, index: number) =>
      Array.isArray(members) ? String(index) : field.name;
    if (!keys?.every((key) => fields.some((field, index) => keyOf(field, index) === key))) {
      throw refuse(`a JSON object with ${fields.map((field) => field.name).join(', ')}`);
    }
    const entries = fields.map((field, index) => {
      const member = (members as Record<string, unknown>)[keyOf(field, index)];
      return [field.name, inner(field.shape, member, `${name}.${field.name}`)] as const;
    });
    return vocabulary.kind === 'evm'
      ? entries.map(([, member]) => member)
      : Object.fromEntries(entries);
  }

  if (typeof given !== 'string') throw refuse(given === undefined ? 'given' : 'a single value');
  const text = given.trim();
  switch (shape.type) {
    case 'text':
      return given;
    case 'bool':
      if (!/^(true|false)$/i.test(text)) throw refuse('true or false');
      return text.toLowerCase() === 'true';
    case 'address':
      return vocabulary.addresses.get(text) ?? normalizeAddress(vocabulary.kind, text);
    case 'bytes':
      // The wire form of a Massa recipient.
      if (shape.length === undefined && isAddressOn('massa', text))
        return `0x${Buffer.from(text).toString('hex')}`;
      if (
        /^0x[\da-f]*$/i.test(text) &&
        text.length === 2 + 2 * (shape.length ?? Math.floor(text.length / 2 - 1))
      )
        return text.toLowerCase();
      throw refuse(`0x and ${shape.length ? 2 * shape.length : 'an even number of'} hex digits`);
    case 'integer': {
      const value = parseInteger(text, vocabulary.units);
      if (
        value ===
        (shape.signed ? BigInt.asIntN(shape.bits, value) : BigInt.asUintN(shape.bits, value))
      )
        return String(value);
      throw refuse(
        `${shape.signed ? 'a signed' : 'an unsigned'} integer of ${shape.bits} bits, and ${value} is not`,
      );
    }
  }
}

/** Numbers and booleans are kept as they were written, so that no integer is rounded. */
function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text, (_, value: unknown, context?: { source?: string }) =>
      typeof value === 'number' || typeof value === 'boolean' ? context?.source : value,
    );
  } catch {
    return undefined;
  }
}
