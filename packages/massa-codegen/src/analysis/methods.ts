import {
  ClassDeclaration,
  FieldDeclaration,
  InterfaceDeclaration,
  MethodDeclaration,
  NamedTypeNode,
  NewExpression,
  type DeclarationStatement,
  type DecoratorNode,
} from 'assemblyscript';
import type { MethodKind } from '../client/abi.ts';
import type { Scope } from './scope.ts';
import {
  Flag,
  SourceError,
  decoratorName,
  decoratorOptions,
  docComment,
  findDecorator,
  hasFlag,
  position,
} from './syntax.ts';
import type { Field, Types, ValueType } from './types.ts';

export const DEFAULT_INPUT_BYTES = 128 * 1024;
/** The size of a block, which no operation can exceed. */
export const MAX_INPUT_BYTES = 300_000;

export interface Method {
  kind: MethodKind;
  exportName: string;
  /** The way from the contract to the method, such as `['ownership', 'owner']`. */
  path: string[];
  doc?: string;
  payable: boolean;
  maxInputBytes: number;
  parameters: Field[];
  result?: ValueType;
}

export interface DeclaredMethod extends Method {
  declaration: MethodDeclaration;
}

const KINDS: MethodKind[] = ['init', 'exec', 'query', 'scheduled', 'gateway', 'migrate'];
const COMPILER_DECORATORS = ['inline', 'operator', 'unsafe', 'final', 'lazy', ''];
const METHOD_DECORATORS = [...KINDS, 'payable', 'internal'];
const FIXED_NAMES: Partial<Record<MethodKind, string>> = {
  init: 'constructor',
  migrate: 'migrate',
};

/** Taken by the node, the generated entry points or the generated client. */
const RESERVED_NAMES = [
  'address',
  'contract',
  'then',
  'main',
  'memory',
  'constructor',
  'migrate',
  'upgrade',
  'contractInfo',
];

/** Finds the entry points of classes, and the methods of interfaces that stand for a contract. */
export class Methods {
  readonly #scope: Scope;
  readonly #types: Types;

  constructor(scope: Scope, types: Types) {
    this.#scope = scope;
    this.#types = types;
  }

  /** Own, inherited and components' entry points, those of base classes first. */
  of(declaration: ClassDeclaration): DeclaredMethod[] {
    const methods =
      declaration instanceof InterfaceDeclaration
        ? this.#ofInterface(declaration)
        : this.#ofClass(declaration, [], []);
    const byName = new Map<string, DeclaredMethod>();
    for (const method of methods) {
      const first = byName.get(method.exportName);
      if (first) {
        throw new SourceError(
          method.declaration.name,
          `There are two entry points named ${method.exportName}; the other is at ${position(first.declaration.name)}. Rename one.`,
        );
      }
      byName.set(method.exportName, method);
    }
    return methods;
  }

  /** Each instance member's declarations, the most derived first. */
  members(declaration: ClassDeclaration): Map<string, DeclarationStatement[]> {
    const members = new Map<string, DeclarationStatement[]>();
    for (const ancestor of this.#scope.lineage(declaration).reverse()) {
      for (const member of ancestor.members) {
        if (hasFlag(member, Flag.static | Flag.constructor)) continue;
        members.set(member.name.text, [member, ...(members.get(member.name.text) ?? [])]);
      }
    }
    return members;
  }

  #ofInterface(declaration: InterfaceDeclaration): DeclaredMethod[] {
    return [...this.members(declaration)].map(([name, [member]]) => {
      if (!(member instanceof MethodDeclaration)) {
        throw new SourceError(member ?? declaration, 'A remote interface can only have methods.');
      }
      const kind = /@query\b/.test(docComment(member) ?? '') ? 'query' : 'exec';
      return {
        ...this.#signature(member),
        kind,
        exportName: name,
        path: [name],
        payable: false,
        maxInputBytes: MAX_INPUT_BYTES,
      };
    });
  }

  #ofClass(
    declaration: ClassDeclaration,
    path: string[],
    holders: ClassDeclaration[],
  ): DeclaredMethod[] {
    if (holders.includes(declaration)) {
      throw new SourceError(declaration.name, `${declaration.name.text} is a component of itself.`);
    }
    const lineage = this.#scope.lineage(declaration);
    for (const member of lineage.flatMap((ancestor) => ancestor.members)) checkDecorators(member);

    const methods: DeclaredMethod[] = [];
    for (const [name, overrides] of this.members(declaration)) {
      const [member] = overrides;
      if (
        member instanceof FieldDeclaration &&
        overrides.some((m) => findDecorator(m, 'component'))
      ) {
        makePublic(overrides);
        const inner = this.#ofClass(
          this.#componentClass(member),
          [...path, name],
          [...holders, declaration],
        );
        // A component is set up by its holder, which alone has an init and a migrate.
        methods.push(...inner.filter((method) => !FIXED_NAMES[method.kind]));
      }
      const marked = overrides.find((m) => kindDecorator(m) ?? findDecorator(m, 'internal'));
      const decorator = marked && kindDecorator(marked);
      if (!(member instanceof MethodDeclaration) || !decorator) continue;
      makePublic(overrides);
      const payable = [member, marked].some((m) => findDecorator(m, 'payable'));
      const method = this.#entryPoint(member, decorator, payable);
      methods.push({ ...method, doc: method.doc ?? docComment(marked), path: [...path, name] });
    }

    const depth = (method: DeclaredMethod) =>
      lineage.findIndex((ancestor) => ancestor.members.includes(method.declaration));
    return methods.filter(
      (method) =>
        !FIXED_NAMES[method.kind] ||
        !methods.some((other) => other.kind === method.kind && depth(other) < depth(method)),
    );
  }

  #componentClass(field: FieldDeclaration): ClassDeclaration {
    // The instance may be of a subclass with more entry points, but only the field's type is callable.
    const name =
      field.type instanceof NamedTypeNode
        ? field.type.name
        : field.initializer instanceof NewExpression
          ? field.initializer.typeName
          : undefined;
    const declaration = name && this.#scope.resolveName(name);
    if (!(declaration instanceof ClassDeclaration)) {
      throw new SourceError(field.name, 'The type of a @component must be a class.');
    }
    return declaration;
  }

  #entryPoint(
    member: MethodDeclaration,
    decorator: DecoratorNode,
    payable: boolean,
  ): Omit<DeclaredMethod, 'path'> {
    const kind = decoratorName(decorator) as MethodKind;
    const { name, maxInputBytes } = decoratorOptions(decorator, {
      name: member.name.text,
      maxInputBytes: DEFAULT_INPUT_BYTES,
    });
    const fixedName = FIXED_NAMES[kind];
    if (!fixedName && (RESERVED_NAMES.includes(name) || !/^[A-Za-z][\w$]{0,254}$/.test(name))) {
      throw new SourceError(
        member.name,
        `An entry point cannot be named "${name}". Start with a letter, and avoid ${RESERVED_NAMES.join(', ')}.`,
      );
    }
    if (maxInputBytes < 0 || maxInputBytes > MAX_INPUT_BYTES) {
      throw new SourceError(decorator, `maxInputBytes must be from 0 to ${MAX_INPUT_BYTES}.`);
    }
    if (payable && !['init', 'exec', 'gateway'].includes(kind)) {
      throw new SourceError(member.name, '@payable goes with @init, @exec or @gateway.');
    }
    const signature = this.#signature(member);
    if (kind === 'query' && !signature.result)
      throw new SourceError(member.name, 'A query must return a value.');
    if (fixedName && signature.result)
      throw new SourceError(member.name, `A @${kind} method must return void.`);
    return { ...signature, kind, exportName: fixedName ?? name, payable, maxInputBytes };
  }

  #signature(declaration: MethodDeclaration) {
    if (declaration.typeParameters)
      throw new SourceError(declaration.name, 'An entry point cannot be generic.');
    const { parameters, returnType } = declaration.signature;
    return {
      declaration,
      doc: docComment(declaration),
      parameters: parameters.map((parameter) => {
        if (parameter.initializer) {
          throw new SourceError(
            parameter,
            'An entry point cannot have default values. Use an optional.',
          );
        }
        const type = this.#types.resolve(parameter.type);
        if (type.kind === 'scalar' && type.isRaw) {
          throw new SourceError(parameter.type, 'Only a result can be raw. Use string or Bytes.');
        }
        return { name: parameter.name.text, type };
      }),
      result: returnType.range.toString() === 'void' ? undefined : this.#types.resolve(returnType),
    };
  }
}

function kindDecorator(member: DeclarationStatement): DecoratorNode | undefined {
  return member.decorators?.find((decorator) =>
    KINDS.some((kind) => kind === decoratorName(decorator)),
  );
}

/** The compiler ignores decorators it does not know, so a misspelt one would drop an entry point. */
function checkDecorators(member: DeclarationStatement): void {
  const isMethod =
    member instanceof MethodDeclaration &&
    !hasFlag(member, Flag.static | Flag.accessor | Flag.constructor);
  const allowed = isMethod
    ? METHOD_DECORATORS
    : member instanceof FieldDeclaration
      ? ['component']
      : [];
  for (const decorator of member.decorators ?? []) {
    const name = decoratorName(decorator);
    if (!allowed.includes(name) && !COMPILER_DECORATORS.includes(name)) {
      throw new SourceError(
        decorator,
        `@${name} means nothing here. Instance methods take @${METHOD_DECORATORS.join(', @')}; fields take @component.`,
      );
    }
    if (KINDS.some((kind) => kind === name) && decorator !== kindDecorator(member)) {
      throw new SourceError(decorator, 'A method can be only one kind of entry point.');
    }
  }
}

/** Generated entry points stand outside the class. */
export function makePublic(members: DeclarationStatement[]): void {
  for (const member of members) member.flags &= ~(Flag.private | Flag.protected);
}
