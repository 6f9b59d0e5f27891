import { integerShape, isInteger, type Abi, type AbiField, type AbiType } from '../client/abi.ts';

type Schema = Record<string, unknown>;

/**
 * JSON Schema of the JSON form that `argumentsFromJson` reads and `toJson` writes. The root matches
 * one call, `{ "<method>": { <arguments by name> } }`; results, events and stored values are in `$defs`.
 */
export function buildSchema(abi: Abi): Schema {
  const definitions: [string, Schema][] = [
    ...Object.entries(abi.structs).map(([name, fields]): [string, Schema] => [
      name,
      objectSchema(fields),
    ]),
    ...Object.entries(abi.enums).map(([name, members]): [string, Schema] => [
      name,
      { enum: Object.keys(members) },
    ]),
    ...Object.entries(abi.events).map(([name, fields]): [string, Schema] => [
      `event.${name}`,
      objectSchema(fields),
    ]),
    ...abi.methods.flatMap(({ name, result }): [string, Schema][] =>
      result ? [[`result.${name}`, typeSchema(result)]] : [],
    ),
    ...abi.storage.map(({ name, value }): [string, Schema] => [
      `storage.${name}`,
      typeSchema(value),
    ]),
  ];
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `${abi.name} version ${abi.version}`,
    oneOf: abi.methods.map(({ name, kind, doc, parameters }) => ({
      title: `${kind} ${name}`,
      ...(doc && { description: doc }),
      ...closedObject({ [name]: objectSchema(parameters) }),
    })),
    $defs: Object.fromEntries(definitions),
  };
}

function closedObject(properties: Record<string, Schema>): Schema {
  return {
    type: 'object',
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
  };
}

function objectSchema(fields: AbiField[]): Schema {
  return closedObject(Object.fromEntries(fields.map(({ name, type }) => [name, typeSchema(type)])));
}

function typeSchema(type: AbiType): Schema {
  if (isInteger(type)) {
    const { isNumber, signed, min, max } = integerShape(type);
    if (isNumber) return { type: 'integer', minimum: Number(min), maximum: Number(max) };
    const digits = `[0-9]{1,${String(max).length}}`;
    return {
      type: 'string',
      description: `${type} in decimal`,
      pattern: `^${signed ? '-?' : ''}${digits}$`,
    };
  }
  if (type === 'bool') return { type: 'boolean' };
  if (type === 'string') return { type: 'string' };
  if (type === 'bytes') return { type: 'string', pattern: '^0x([0-9a-fA-F]{2})*$' };
  if (type === 'address') return { type: 'string', pattern: '^A[US][1-9A-HJ-NP-Za-km-z]{37,52}$' };
  if ('list' in type) return { type: 'array', items: typeSchema(type.list) };
  if ('optional' in type) return { anyOf: [typeSchema(type.optional), { type: 'null' }] };
  return { $ref: `#/$defs/${'struct' in type ? type.struct : type.enum}` };
}
