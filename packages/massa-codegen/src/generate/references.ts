import {
  CallExpression,
  ClassDeclaration,
  IdentifierExpression,
  NamedTypeNode,
  type Source,
} from 'assemblyscript';
import type { Analysis } from '../analysis/contract.ts';
import type { Method } from '../analysis/methods.ts';
import { SourceError, stringValue, walk } from '../analysis/syntax.ts';
import { isRaw, type Snippets } from './snippet.ts';

export interface HandlerReference {
  node: CallExpression;
  exportName: string;
  /** The compiler's name for the generated function. */
  internalName: string;
}

/** Replaces `remote<T>(…)` and `handler<T>(…)` with calls of functions generated for `T`. */
export function expandReferences(
  source: Source,
  analysis: Analysis,
  code: Snippets,
): HandlerReference[] {
  if (!/\b(remote|handler)\b/.test(source.text)) return [];
  const { scope, methods } = analysis;
  const handlers: HandlerReference[] = [];
  const remotes = new Map<ClassDeclaration, string>();
  const generated: string[] = [];

  walk(source.statements, (node) => {
    if (!(node instanceof CallExpression) || !(node.expression instanceof IdentifierExpression))
      return;
    const [typeArgument] = node.typeArguments ?? [];
    const callee = typeArgument && scope.lookup(source, node.expression.text);
    if (
      !callee ||
      !scope.isFromLibrary(callee) ||
      !['remote', 'handler'].includes(callee.name.text)
    )
      return;

    const target =
      typeArgument instanceof NamedTypeNode ? scope.resolveName(typeArgument.name) : undefined;
    if (!(target instanceof ClassDeclaration)) {
      throw new SourceError(
        typeArgument,
        `${callee.name.text}<T> needs a contract class or an interface.`,
      );
    }

    let name = `__${callee.name.text}_${generated.length}`;
    if (callee.name.text === 'handler') {
      const method = scheduledMethod(node, target, methods.of(target));
      generated.push(handlerFunction(name, method, code));
      handlers.push({
        node,
        exportName: method.exportName,
        internalName: `${source.internalPath}/${name}`,
      });
      node.args.shift();
    } else {
      if (!remotes.has(target)) generated.push(remoteClass(name, target, methods.of(target), code));
      name = remotes.get(target) ?? name;
      remotes.set(target, name);
    }
    node.expression.text = name;
    node.typeArguments = null;
  });

  source.statements.push(...code.parse(generated.join('\n')).statements);
  return handlers;
}

function scheduledMethod(
  node: CallExpression,
  target: ClassDeclaration,
  methods: Method[],
): Method {
  const name = stringValue(node.args[0]);
  if (name === undefined)
    throw new SourceError(node, 'The name of a handler must be a string literal.');
  const scheduled = methods.filter((method) => method.kind === 'scheduled');
  const method = scheduled.find(({ path }) => path.at(-1) === name);
  if (method) return method;
  const known = scheduled.map(({ path }) => path.at(-1)).join(', ') || 'none';
  throw new SourceError(
    node,
    `${target.name.text} has no @scheduled method "${name}". It has: ${known}.`,
  );
}

function parameterList(method: Method, code: Snippets): string {
  return method.parameters.map(({ name, type }) => `${name}: ${code.type(type)}`).join(', ');
}

function handlerFunction(name: string, method: Method, code: Snippets): string {
  const handler = code.runtime('Handler');
  return `function ${name}(${parameterList(method, code)}): ${handler} {
    return new ${handler}("${method.exportName}", ${code.write(method.parameters)}.finish());
  }`;
}

function remoteClass(
  name: string,
  target: ClassDeclaration,
  methods: Method[],
  code: Snippets,
): string {
  const members = methods
    .filter(({ kind }) => ['exec', 'query', 'gateway'].includes(kind))
    .map((method) => {
      const { exportName, result, kind } = method;
      const call = `this.__call("${exportName}", ${code.write(method.parameters)}, ${kind === 'query'})`;
      const head = `${exportName}(${parameterList(method, code)})`;
      if (!result) return `${head}: void { ${call}; }`;
      const decode = code.runtime(isRaw(result) ? 'decodeBare' : 'decode');
      return `${head}: ${code.type(result)} { return ${decode}<${code.type(result)}>(${call}, "result of ${exportName}"); }`;
    });
  const className = `${target.name.text}${name}`;
  return `class ${className} extends ${code.runtime('Remote')} { ${members.join('\n')} }
    function ${name}(address: ${code.runtime('Address')}, coins: u64 = 0): ${className} {
      return new ${className}(address, coins);
    }`;
}
