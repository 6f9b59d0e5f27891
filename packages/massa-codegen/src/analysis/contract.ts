import { MethodDeclaration, type ClassDeclaration, type DecoratorNode } from 'assemblyscript';
import {
  DEFAULT_INPUT_BYTES,
  MAX_INPUT_BYTES,
  makePublic,
  type Method,
  type Methods,
} from './methods.ts';
import type { Scope } from './scope.ts';
import { findContainers, type Container } from './storage.ts';
import { Flag, SourceError, decoratorOptions, hasFlag } from './syntax.ts';
import { BYTES, type Types } from './types.ts';

export interface Analysis {
  scope: Scope;
  types: Types;
  methods: Methods;
}

export interface ContractModel {
  declaration: ClassDeclaration;
  name: string;
  version: number;
  /** Every export but `contractInfo`. Those that no method implements have an empty `path`. */
  methods: Method[];
  containers: Container[];
}

const IMPLICIT = { path: [], payable: false, maxInputBytes: DEFAULT_INPUT_BYTES, parameters: [] };

const UPGRADE: Method = {
  ...IMPLICIT,
  kind: 'exec',
  exportName: 'upgrade',
  doc: 'Replaces the code and runs its `migrate` with these encoded arguments, in one step.',
  maxInputBytes: MAX_INPUT_BYTES,
  parameters: [
    { name: 'bytecode', type: BYTES },
    { name: 'migrateArguments', type: BYTES },
  ],
};

export function analyseContract(
  declaration: ClassDeclaration,
  decorator: DecoratorNode,
  analysis: Analysis,
): ContractModel {
  const { name, version } = decoratorOptions(decorator, {
    name: declaration.name.text,
    version: 1,
  });
  if (!/^[\w.:@/-]{1,64}$/.test(name) || version < 1 || version >= 2 ** 32) {
    throw new SourceError(
      decorator,
      'A contract needs a name of 1 to 64 letters, digits or _.:@/- and a version from 1 to 4294967295.',
    );
  }
  const creator = declaration.members.find((member) => hasFlag(member, Flag.constructor));
  if (creator instanceof MethodDeclaration && creator.signature.parameters.length > 0) {
    throw new SourceError(
      creator.name,
      'The class constructor runs on every call and takes no arguments. Use an @init method.',
    );
  }

  const members = analysis.methods.members(declaration);
  const hasHook = (hook: string) => {
    makePublic(members.get(hook) ?? []);
    return members.has(hook);
  };

  const declared = analysis.methods.of(declaration);
  const guarded = declared.find((method) => method.kind === 'gateway');
  if (guarded && !hasHook('trustedGateway')) {
    throw new SourceError(
      guarded.declaration.name,
      `A @gateway method needs ${declaration.name.text} to define trustedGateway(): Address.`,
    );
  }

  const methods: Method[] = [...declared];
  for (const [kind, exportName] of [
    ['init', 'constructor'],
    ['migrate', 'migrate'],
  ] as const) {
    if (!methods.some((method) => method.kind === kind))
      methods.push({ ...IMPLICIT, kind, exportName });
  }
  if (hasHook('authorizeUpgrade')) methods.push(UPGRADE);

  const containers = findContainers(declaration, analysis.scope, analysis.types);
  return { declaration, name, version, methods, containers };
}
