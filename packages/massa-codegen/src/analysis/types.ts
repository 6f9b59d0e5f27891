import {
  ClassDeclaration,
  EnumDeclaration,
  FieldDeclaration,
  NamedTypeNode,
  TypeDeclaration,
  type DeclarationStatement,
  type TypeNode,
} from 'assemblyscript';
import type { AbiType } from '../client/abi.ts';
import type { Scope } from './scope.ts';
import { Flag, SourceError, findDecorator, hasFlag, integerValue } from './syntax.ts';

type Scalar = Extract<AbiType, string>;

/** A type that can cross the wire, with what generated code needs to name it. */
export type ValueType =
  | { kind: 'scalar'; abi: Scalar; spelling: string | DeclarationStatement; isRaw?: boolean }
  | { kind: 'list'; element: ValueType }
  | { kind: 'optional'; inner: ValueType; wrapper?: ClassDeclaration }
  | { kind: 'enum'; declaration: EnumDeclaration; members: Record<string, number> }
  | { kind: 'struct'; declaration: ClassDeclaration; fields: Field[] };

export interface Field {
  name: string;
  type: ValueType;
}

export const BYTES: ValueType = { kind: 'scalar', abi: 'bytes', spelling: 'StaticArray<u8>' };

const BUILT_IN = new Map<string, Scalar>([
  ...(['u8', 'u16', 'u32', 'u64', 'i8', 'i16', 'i32', 'i64', 'bool', 'string'] as const).map(
    (name) => [name, name] as const,
  ),
  ['boolean', 'bool'],
  ['String', 'string'],
  ['Uint8Array', 'bytes'],
]);

const FOREIGN_CLASSES: [path: RegExp, name: string, abi: Scalar][] = [
  [/\/massa-as-sdk\//, 'Address', 'address'],
  [/\/as-bignum\/assembly\/integer\/u128$/, 'u128', 'u128'],
  [/\/as-bignum\/assembly\/integer\/u256$/, 'u256', 'u256'],
];

const SUPPORTED =
  'Use bool, an integer up to u256, string, Bytes, Address, an array, an optional, an enum or a @struct class.';

export function isStruct(node: DeclarationStatement): boolean {
  return Boolean(findDecorator(node, 'struct') ?? findDecorator(node, 'event'));
}

/** Turns type syntax into `ValueType`, or says why it cannot be encoded. */
export class Types {
  readonly #scope: Scope;
  readonly #resolving = new Set<DeclarationStatement>();
  readonly #fields = new Map<ClassDeclaration, Field[]>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  resolve(node: TypeNode): ValueType {
    const type = node instanceof NamedTypeNode ? this.#named(node) : undefined;
    if (!type) {
      const text = node.range.toString().trim();
      throw new SourceError(
        node,
        text ? `Unsupported type ${text}. ${SUPPORTED}` : 'A type annotation is needed here.',
      );
    }
    return node.isNullable ? optional(node, type) : type;
  }

  /** The fields of a `@struct` or `@event`, in the order they are encoded. */
  fieldsOf(declaration: ClassDeclaration): Field[] {
    const known = this.#fields.get(declaration);
    if (known) return known;
    if (declaration.extendsType || declaration.typeParameters) {
      throw new SourceError(
        declaration.name,
        'A @struct or @event cannot extend a class or be generic. Hold the shared part as a field.',
      );
    }
    const fields = this.#withoutRecursion(declaration, () =>
      declaration.members
        .filter((member) => member instanceof FieldDeclaration)
        .filter((field) => !hasFlag(field, Flag.static))
        .map((field) => {
          if (!field.type) throw new SourceError(field.name, 'A type annotation is needed here.');
          return { name: field.name.text, type: this.resolve(field.type) };
        }),
    );
    this.#fields.set(declaration, fields);
    return fields;
  }

  #named(node: NamedTypeNode): ValueType | undefined {
    const declaration = this.#scope.resolveName(node.name);
    const [argument] = node.typeArguments ?? [];
    if (!declaration)
      return node.name.next ? undefined : this.#builtIn(node.name.identifier.text, argument);

    const name = declaration.name.text;
    const isFromLibrary = this.#scope.isFromLibrary(declaration);
    if (declaration instanceof TypeDeclaration) {
      const type = this.#withoutRecursion(declaration, () => this.resolve(declaration.type));
      const isRaw = isFromLibrary && name.startsWith('Raw');
      return isRaw && type.kind === 'scalar' ? { ...type, isRaw } : type;
    }
    if (declaration instanceof EnumDeclaration) {
      return { kind: 'enum', declaration, members: enumMembers(declaration) };
    }
    if (!(declaration instanceof ClassDeclaration)) return undefined;
    if (isFromLibrary && name === 'Option' && argument) {
      return optional(node, this.resolve(argument), declaration);
    }
    if (isStruct(declaration)) {
      const fields = this.fieldsOf(declaration);
      if (fields.length === 0) throw new SourceError(node, `${name} needs at least one field.`);
      return { kind: 'struct', declaration, fields };
    }
    const path = declaration.range.source.internalPath;
    const foreign = FOREIGN_CLASSES.find((entry) => entry[0].test(path) && entry[1] === name);
    return foreign && { kind: 'scalar', abi: foreign[2], spelling: declaration };
  }

  #builtIn(name: string, argument: TypeNode | undefined): ValueType | undefined {
    if (name === 'Array' && argument) return { kind: 'list', element: this.resolve(argument) };
    if (name === 'StaticArray') return argument?.range.toString() === 'u8' ? BYTES : undefined;
    const abi = BUILT_IN.get(name);
    return abi && { kind: 'scalar', abi, spelling: name };
  }

  /** A type that contains itself would let an input nest deep enough to overflow the stack. */
  #withoutRecursion<T>(declaration: DeclarationStatement, resolve: () => T): T {
    if (this.#resolving.has(declaration)) {
      throw new SourceError(
        declaration.name,
        `${declaration.name.text} contains itself. Refer to the inner one by an id.`,
      );
    }
    this.#resolving.add(declaration);
    try {
      return resolve();
    } finally {
      this.#resolving.delete(declaration);
    }
  }
}

function optional(at: TypeNode, inner: ValueType, wrapper?: ClassDeclaration): ValueType {
  if (inner.kind === 'optional')
    throw new SourceError(at, 'An optional cannot hold another optional.');
  return { kind: 'optional', inner, wrapper };
}

function enumMembers(declaration: EnumDeclaration): Record<string, number> {
  let next = 0;
  return Object.fromEntries(
    declaration.values.map(({ name, initializer }) => {
      const value = initializer ? integerValue(initializer) : next;
      if (value === undefined) {
        throw new SourceError(name, 'The members of an encoded enum must be integer literals.');
      }
      next = value + 1;
      return [name.text, value];
    }),
  );
}
