import {
  ClassDeclaration,
  FieldDeclaration,
  IdentifierExpression,
  MethodDeclaration,
  NewExpression,
  VariableDeclaration,
  VariableStatement,
  type DeclarationStatement,
} from 'assemblyscript';
import type { AbiContainer } from '../client/abi.ts';
import type { Scope } from './scope.ts';
import {
  Flag,
  SourceError,
  findDecorator,
  hasFlag,
  position,
  stringValue,
  walk,
} from './syntax.ts';
import type { Types, ValueType } from './types.ts';

export interface Container {
  name: string;
  layout: AbiContainer['layout'];
  namespace: string;
  keys: ValueType[];
  value: ValueType;
  node: NewExpression;
}

const LAYOUTS = new Map<string, Container['layout']>([
  ['Item', 'item'],
  ['Map', 'map'],
  ['Map2', 'map'],
  ['Map3', 'map'],
  ['RawMap', 'raw'],
  ['RawMap2', 'raw'],
  ['IndexedMap', 'indexed'],
  ['IndexedMap2', 'indexed'],
]);

/** The containers of a contract, of the objects it creates with itself, and of top-level constants. */
export function findContainers(
  contract: ClassDeclaration,
  scope: Scope,
  types: Types,
): Container[] {
  const containers: Container[] = [];

  function scanExpression(root: unknown, path: string[], holders: ClassDeclaration[]): void {
    walk(root, (node) => {
      if (!(node instanceof NewExpression)) return;
      const created = scope.resolveName(node.typeName);
      if (!(created instanceof ClassDeclaration) || holders.includes(created)) return;
      const layout = scope.isFromLibrary(created) ? LAYOUTS.get(created.name.text) : undefined;
      if (!layout) return scanClass(created, path, holders);

      const namespace = namespaceOf(node, scope);
      const keys = (node.typeArguments ?? []).map((argument) => types.resolve(argument));
      const value = keys.pop();
      if (!value) throw new SourceError(node, `Give ${created.name.text} its type arguments.`);
      if (keys.some((key) => key.kind !== 'scalar' && key.kind !== 'enum')) {
        throw new SourceError(
          node,
          'A key must be an integer, bool, enum, string, Bytes or Address. For a composite key use Map2 or Map3.',
        );
      }
      const name = node === root ? path.join('_') : namespace;
      containers.push({ name, layout, namespace, keys, value, node });
    });
  }

  function scanClass(
    declaration: ClassDeclaration,
    path: string[],
    holders: ClassDeclaration[],
  ): void {
    const inside = [...holders, declaration];
    const members = scope.lineage(declaration).flatMap((ancestor) => ancestor.members);
    const fields = members.filter((member) => member instanceof FieldDeclaration);
    // A field that a subclass declares again is one container, not two.
    for (const field of new Map(fields.reverse().map((f) => [f.name.text, f])).values()) {
      scanExpression(field.initializer, [...path, field.name.text], inside);
    }
    for (const member of members) {
      if (member instanceof MethodDeclaration && hasFlag(member, Flag.constructor)) {
        scanExpression(member.body, path, inside);
      }
    }
  }

  scanClass(contract, [], []);
  const lineage: DeclarationStatement[] = scope.lineage(contract);
  for (const { statements } of scope.sources) {
    // A file imported for a remote's type holds another contract's storage.
    const contracts = statements
      .filter((s) => s instanceof ClassDeclaration)
      .filter((c) => findDecorator(c, 'contract'));
    if (contracts.some((other) => !lineage.includes(other))) continue;
    for (const { declarations } of statements.filter((s) => s instanceof VariableStatement)) {
      for (const { name, initializer } of declarations)
        scanExpression(initializer, [name.text], []);
    }
  }

  checkNamespaces(containers);
  return containers;
}

function namespaceOf(node: NewExpression, scope: Scope): string {
  const [argument, ...extra] = node.args;
  const constant =
    argument instanceof IdentifierExpression
      ? scope.lookup(node.range.source, argument.text)
      : undefined;
  const isConstant = constant instanceof VariableDeclaration && hasFlag(constant, Flag.const);
  const namespace = stringValue(isConstant ? constant.initializer : argument);
  if (namespace === undefined || extra.length > 0 || !/^[ -~]{1,64}$/.test(namespace)) {
    throw new SourceError(
      node,
      'A container takes its namespace: a string literal or constant of 1 to 64 printable ASCII characters.',
    );
  }
  return namespace;
}

function checkNamespaces(containers: Container[]): void {
  // Other maps' keys start with a zero byte, so only items and raw maps can lie under a raw prefix.
  const covers = (raw: Container, other: Container) =>
    raw.layout === 'raw' &&
    ['raw', 'item'].includes(other.layout) &&
    other.namespace.startsWith(raw.namespace);

  containers.forEach((container, index) => {
    for (const earlier of containers.slice(0, index)) {
      if (
        earlier.namespace === container.namespace ||
        covers(earlier, container) ||
        covers(container, earlier)
      ) {
        throw new SourceError(
          container.node,
          `The namespace "${container.namespace}" of ${container.name} collides with "${earlier.namespace}" of ${earlier.name} (${position(earlier.node)}). Give each container its own.`,
        );
      }
    }
  });
}
