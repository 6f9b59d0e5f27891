import { FunctionDeclaration, NamespaceDeclaration, type Statement } from 'assemblyscript';
import { Flag, findDecorator, hasFlag, stringValue } from '../analysis/syntax.ts';
import type { Snippets } from './snippet.ts';

const STORAGE = ['set_data', 'append_data', 'delete_data', 'set_bytecode'].flatMap((name) => [
  name,
  `${name}_for`,
]);
const SPENDING = [
  'transfer_coins',
  'transfer_coins_for',
  'create_sc',
  'send_message',
  'deferred_call_register',
  'deferred_call_cancel',
  'local_call',
  'local_execution',
];

/**
 * Wraps each host function that can change state in the library's meter. Doing it at the import
 * means that the SDK and any other library are billed, and refused in a query, like our containers.
 */
export function meterHostCalls(statements: Statement[], code: Snippets): void {
  for (const statement of [...statements]) {
    if (statement instanceof NamespaceDeclaration) meterHostCalls(statement.members, code);
    if (!(statement instanceof FunctionDeclaration)) continue;

    const hostName = stringValue(findDecorator(statement, 'external')?.args?.at(-1)) ?? '';
    const action = hostName.replace(/^assembly_script_/, '');
    const { parameters, returnType } = statement.signature;
    const names = parameters.map((parameter) => parameter.name.text);
    const hooks = action === hostName ? undefined : hooksFor(action, names, code);
    if (!hooks) continue;

    const name = statement.name.text;
    const result = returnType.range.toString();
    const call = `__host_${name}(${names.join(', ')})`;
    const wrapper = `${hasFlag(statement, Flag.export) ? 'export' : ''}
      function ${name}(${parameters.map((p) => `${p.name.text}: ${p.type.range.toString()}`).join(', ')}): ${result} {
        ${hooks.before};
        ${result === 'void' ? `${call}; ${hooks.after};` : `const __result = ${call}; ${hooks.after}; return __result;`}
      }`;
    statement.name.text = `__host_${name}`;
    statements.push(...code.parse(wrapper).statements);
  }
}

function hooksFor(action: string, parameters: string[], code: Snippets) {
  if (action === 'call') {
    const coins = parameters.at(-1) ?? '';
    return {
      before: `const __before = ${code.runtime('beforeCall')}(${coins})`,
      after: `${code.runtime('afterCall')}(__before, ${coins})`,
    };
  }
  if (action === 'generate_event')
    return { before: `${code.runtime('refuseInQuery')}()`, after: '' };
  if (!STORAGE.includes(action) && !SPENDING.includes(action)) return undefined;
  const after = code.runtime(STORAGE.includes(action) ? 'afterStorage' : 'afterSpending');
  return {
    before: `const __before = ${code.runtime('beforeWrite')}()`,
    after: `${after}(__before)`,
  };
}
