import {
  integerShape,
  isInteger,
  type Abi,
  type AbiField,
  type AbiMethod,
  type AbiType,
} from '../client/abi.ts';

export const HEADER = '// Generated from the contract by the Trestle transform. Do not edit.';

/** Words that AssemblyScript allows as parameter names and a TypeScript module does not. */
const UNUSABLE_NAMES = new Set(
  'abi arguments await calls catch debugger eval implements interface let options package private protected public runtime static yield'.split(
    ' ',
  ),
);

/** The module with a contract's types, ABI, encoders and client. It holds no bytecode. */
export function clientModule(abi: Abi, className: string, runtimeSpecifier: string): string {
  const callable = abi.methods.filter(({ kind }) => kind !== 'init' && kind !== 'migrate');
  const events = Object.entries(abi.events).map(
    ([name, fields]) => `\n  | { name: '${name}'; data: ${objectType(fields)} }`,
  );
  const eventType = `${className}Event`;
  const client = `${className}Client`;

  const sections = [
    `${HEADER}\nimport * as runtime from '${runtimeSpecifier}';`,
    ...Object.entries(abi.enums).map(
      ([name, members]) =>
        `export type ${name} = ${Object.keys(members)
          .map((member) => `'${member}'`)
          .join(' | ')};`,
    ),
    ...Object.entries(abi.structs).map(
      ([name, fields]) =>
        `export interface ${name} {\n${fields.map((field) => `  ${field.name}: ${typeText(field.type)};\n`).join('')}}`,
    ),
    `export type ${eventType} =${events.join('') || ' never'};`,
    `export const abi: runtime.Abi = ${JSON.stringify(abi)};`,
    ...abi.methods
      .filter((method) => !callable.includes(method))
      .map((method) => `${doc(method, '')}export const ${method.kind} = ${encoder(method)};`),
    `/** Encodes each call and decodes its result, with no provider. */\nexport const calls = {\n${callable.map((method) => `${doc(method, '  ')}  ${method.name}: ${encoder(method)},\n`).join('')}};`,
    `/** The datastore key of each stored value, and its decoder. */\nexport const storage = {\n${abi.storage
      .map(({ name, keys, value }) => {
        const parts = keys.map((type, index) => ({ name: `key${index + 1}`, type }));
        const id = JSON.stringify(name);
        return `  ${id}: (${parameters(parts).join(', ')}) => runtime.storageEntry<${typeText(value)}>(abi, ${id}, [${names(parts)}]),\n`;
      })
      .join('')}};`,
    `export class ${client} {
  readonly address: string;
  readonly contract: runtime.Contract<${eventType}>;

  constructor(provider: runtime.AnyProvider, address: string) {
    this.address = address;
    this.contract = new runtime.Contract(provider, address, abi);
  }

  /** Deploys the bytecode and runs \`initCall\`, which comes from \`init(…)\`. */
  static async deploy(provider: runtime.SigningProvider, bytecode: Uint8Array, initCall: runtime.EncodedCall, options?: runtime.DeployOptions) {
    return new ${client}(provider, await runtime.deployContract(provider, bytecode, initCall, options));
  }
${callable
  .filter(({ kind }) => kind !== 'scheduled')
  .map(clientMethod)
  .join('')}}`,
  ];
  return `${sections.join('\n\n')}\n`;
}

export function bytecodeModule(bytecode: Uint8Array, checksum: string): string {
  return `${HEADER}

/** SHA-256 of the bytecode, in hex. */
export const checksum = '${checksum}';

const base64 = '${Buffer.from(bytecode).toString('base64')}';

export const bytecode: Uint8Array = Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
`;
}

function clientMethod(method: AbiMethod): string {
  const [action, options] =
    method.kind === 'query' ? ['read', 'ReadOptions'] : ['send', 'SendOptions'];
  return `
${doc(method, '  ')}  async ${method.name}(${[...parameters(method.parameters), `options?: runtime.${options}`].join(', ')}) {
    return this.contract.${action}(calls.${method.name}(${names(method.parameters)}), options);
  }
`;
}

function encoder({ name, parameters: fields, result }: AbiMethod): string {
  return `(${parameters(fields).join(', ')}) => runtime.encodeCall<${result ? typeText(result) : 'void'}>(abi, '${name}', [${names(fields)}])`;
}

function doc(method: AbiMethod, indent: string): string {
  const lines = method.doc?.split('\n').map((line) => `${indent} * ${line}`.trimEnd());
  return lines ? `${indent}/**\n${lines.join('\n')}\n${indent} */\n` : '';
}

function safeName({ name }: AbiField): string {
  return UNUSABLE_NAMES.has(name) ? `${name}_` : name;
}

function names(fields: AbiField[]): string {
  return fields.map(safeName).join(', ');
}

function parameters(fields: AbiField[]): string[] {
  return fields.map((field) => `${safeName(field)}: ${typeText(field.type)}`);
}

function objectType(fields: AbiField[]): string {
  return `{ ${fields.map(({ name, type }) => `${name}: ${typeText(type)}`).join('; ')} }`;
}

function typeText(type: AbiType): string {
  if (isInteger(type)) return integerShape(type).isNumber ? 'number' : 'bigint';
  if (typeof type === 'string') {
    return { bool: 'boolean', string: 'string', address: 'string', bytes: 'Uint8Array' }[type];
  }
  if ('list' in type) return `Array<${typeText(type.list)}>`;
  if ('optional' in type) return `${typeText(type.optional)} | null`;
  return 'struct' in type ? type.struct : type.enum;
}
