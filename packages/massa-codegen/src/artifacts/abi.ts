import type { DeclarationStatement } from 'assemblyscript';
import type { ContractModel } from '../analysis/contract.ts';
import { SourceError, position } from '../analysis/syntax.ts';
import type { Field, ValueType } from '../analysis/types.ts';
import { ABI_FORMAT, type Abi, type AbiField, type AbiType } from '../client/abi.ts';
import type { Expansion } from '../generate/expand.ts';
import { isRaw } from '../generate/snippet.ts';

/** The ABI of a contract that emits `events`. */
export function buildAbi(contract: ContractModel, events: Expansion['events']): Abi {
  const { name, version } = contract;
  const abi: Abi = {
    format: ABI_FORMAT,
    name,
    version,
    methods: [],
    events: {},
    structs: {},
    enums: {},
    storage: [],
  };
  const claimed = new Map<string, DeclarationStatement>();

  function claim(declaration: DeclarationStatement): string {
    const typeName = declaration.name.text;
    const other = claimed.get(typeName) ?? declaration;
    if (other !== declaration || typeName === 'ContractInfo') {
      const where = other === declaration ? 'is built in' : `is at ${position(other.name)}`;
      throw new SourceError(
        declaration.name,
        `The contract uses two types named ${typeName}; the other ${where}. Rename one.`,
      );
    }
    claimed.set(typeName, declaration);
    return typeName;
  }

  function describe(type: ValueType): AbiType {
    if (type.kind === 'scalar') return type.abi;
    if (type.kind === 'list') return { list: describe(type.element) };
    if (type.kind === 'optional') return { optional: describe(type.inner) };
    const typeName = claim(type.declaration);
    if (type.kind === 'enum') {
      abi.enums[typeName] = type.members;
      return { enum: typeName };
    }
    abi.structs[typeName] ??= describeFields(type.fields);
    return { struct: typeName };
  }

  function describeFields(fields: Field[]): AbiField[] {
    return fields.map((field) => ({ name: field.name, type: describe(field.type) }));
  }

  for (const {
    exportName,
    kind,
    doc,
    payable,
    maxInputBytes,
    parameters,
    result,
  } of contract.methods) {
    abi.methods.push({
      name: exportName,
      kind,
      ...(doc && { doc }),
      payable,
      maxInputBytes,
      parameters: describeFields(parameters),
      ...(result && { result: describe(result) }),
      ...(result && isRaw(result) && { rawResult: true }),
    });
  }
  abi.methods.push({
    name: 'contractInfo',
    kind: 'query',
    doc: 'The name and version that the storage belongs to.',
    payable: false,
    maxInputBytes: 0,
    parameters: [],
    result: { struct: 'ContractInfo' },
  });
  abi.structs.ContractInfo = [
    { name: 'name', type: 'string' },
    { name: 'version', type: 'u32' },
  ];

  for (const { declaration, fields } of events)
    abi.events[claim(declaration)] = describeFields(fields);
  abi.storage = contract.containers.map((container) => ({
    name: container.name,
    layout: container.layout,
    namespace: container.namespace,
    keys: container.keys.map(describe),
    value: describe(container.value),
  }));
  return abi;
}
