import type { ContractModel } from '../analysis/contract.ts';
import type { Method } from '../analysis/methods.ts';
import { isRaw, type Snippets } from './snippet.ts';

/** The module's only exports: each authorises, decodes, calls its method, settles and encodes. */
export function entryPoints(model: ContractModel, code: Snippets): string {
  const functions = model.methods.map(
    (method, index) => `${entryPoint(`entry${index}`, method, model, code)}
      export { entry${index} as ${method.exportName} };`,
  );
  return `${functions.join('\n')}
    export function contractInfo(): StaticArray<u8> {
      ${code.runtime('enterQuery')}();
      return ${code.runtime('contractInfo')}();
    }`;
}

function entryPoint(name: string, method: Method, model: ContractModel, code: Snippets): string {
  const run = (helper: string, args = '') => `${code.runtime(helper)}(${args});`;
  const identity = `"${model.name}", ${model.version}`;
  const settle = run('settle', String(method.payable));
  const { before, after } = {
    init: { before: run('beginInit', identity), after: settle },
    exec: { before: '', after: settle },
    query: { before: '', after: '' },
    scheduled: { before: run('requireSelf'), after: run('leaveCall') },
    gateway: { before: run('requireGateway', 'contract.trustedGateway()'), after: settle },
    migrate: {
      before: run('requireSelf') + run('beginMigration', identity),
      after: run('saveInfo', identity) + settle,
    },
  }[method.kind];

  const reads = method.parameters.map(
    (parameter, index) =>
      `reader.what = 'argument "${parameter.name}"'; ${code.read(`argument${index}`, parameter.type)}`,
  );
  const args = method.parameters.map((_, index) => `argument${index}`).join(', ');
  let call = method.path.length > 0 ? `contract.${method.path.join('.')}(${args});` : '';
  if (method.exportName === 'upgrade')
    call = `contract.authorizeUpgrade(); ${run('upgradeAndMigrate', args)}`;

  const { result } = method;
  const encode =
    result && `${code.runtime(isRaw(result) ? 'encodeBare' : 'encode')}<${code.type(result)}>`;
  return `function ${name}(input: StaticArray<u8>): ${result ? 'StaticArray<u8>' : 'void'} {
    ${run(method.kind === 'query' ? 'enterQuery' : 'enterCall')}
    const contract = new ${code.reference(model.declaration)}();
    ${before}
    const reader = ${run('openArguments', `input, ${method.maxInputBytes}`)}
    ${reads.join('\n')}
    ${run('closeArguments', 'reader')}
    ${result ? `const result = ${call}` : call}
    ${after}
    ${encode ? `return ${encode}(result);` : ''}
  }`;
}
