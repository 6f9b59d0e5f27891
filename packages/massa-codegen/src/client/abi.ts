export type IntegerName = `${'u' | 'i'}${8 | 16 | 32 | 64}` | 'u128' | 'u256';

export type AbiType =
  | IntegerName
  | 'bool'
  | 'string'
  | 'bytes'
  | 'address'
  | { list: AbiType }
  | { optional: AbiType }
  | { struct: string }
  | { enum: string };

export interface AbiField {
  name: string;
  type: AbiType;
}

export type MethodKind = 'init' | 'exec' | 'query' | 'scheduled' | 'gateway' | 'migrate';

export interface AbiMethod {
  /** The name of the wasm export. */
  name: string;
  kind: MethodKind;
  doc?: string;
  /** Whether the contract keeps the coins that are left after the bill. */
  payable: boolean;
  maxInputBytes: number;
  parameters: AbiField[];
  result?: AbiType;
  /** Whether a text or bytes result has no length in front. */
  rawResult?: boolean;
}

export interface AbiContainer {
  name: string;
  layout: 'item' | 'map' | 'raw' | 'indexed';
  namespace: string;
  keys: AbiType[];
  value: AbiType;
}

export const ABI_FORMAT = 1;

/** Everything needed to call a contract and to read its events and storage. */
export interface Abi {
  format: number;
  name: string;
  version: number;
  methods: AbiMethod[];
  events: Record<string, AbiField[]>;
  structs: Record<string, AbiField[]>;
  enums: Record<string, Record<string, number>>;
  storage: AbiContainer[];
}

/** The width and range of an integer type. Those of 32 bits or fewer are `number` in TypeScript. */
export function integerShape(type: IntegerName) {
  const bits = Number(type.slice(1));
  const signed = type.startsWith('i');
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  return { bits, signed, min, max: min + (1n << BigInt(bits)) - 1n, isNumber: bits <= 32 };
}

export function isInteger(type: AbiType): type is IntegerName {
  return typeof type === 'string' && /^[ui]\d+$/.test(type);
}
