import { basename, resolve } from 'node:path';
import { Parser, optimize, type Program } from 'assemblyscript';
import type binaryen from 'assemblyscript/binaryen';
import { SourceError } from './analysis/syntax.ts';
import { buildAbi } from './artifacts/abi.ts';
import { writeArtifacts, type CompiledModule } from './artifacts/files.ts';
import { expand, type Expansion } from './generate/expand.ts';
import { EVENT_NAME_METHOD } from './generate/structs.ts';
import { LIMITS_MESSAGE, limitViolations } from './node-limits.ts';

/** asc's `DiagnosticCode.Transform_0_1`. */
const TRANSFORM_DIAGNOSTIC = 109;

/** The asc transform that turns a `@contract` class into a Massa contract and its artifacts. */
export default class ContractTransform {
  declare program: Program;
  declare binaryen: typeof binaryen;
  declare baseDir: string;
  #expansion: Expansion | undefined;

  constructor() {
    // asc puts these on the prototype, where a concurrent compile would replace them.
    Object.assign(this, { program: this.program, baseDir: this.baseDir });
  }

  afterParse(parser: unknown): void {
    if (!(parser instanceof Parser)) {
      throw new Error(
        'The Trestle transform and the compiler use different copies of assemblyscript. Pin it with "overrides" in package.json.',
      );
    }
    this.#reporting(() => (this.#expansion = expand(parser)));
  }

  afterCompile(module: binaryen.Module): void {
    const expansion = this.#expansion;
    if (!expansion) return;
    this.#reporting(() => {
      const contract = this.#describe(expansion);
      this.#checkLimits(module, expansion);

      // No hook runs after optimisation, so the final bytes are taken as asc asks for them.
      const emitBinary = module.emitBinary.bind(module);
      const fileName = basename(expansion.entry.normalizedPath, '.ts');
      module.emitBinary = ((...args: [sourceMapUrl: string]) => {
        const output = emitBinary(...args);
        if (args.length > 0) this.onCompiled({ fileName, bytecode: output.binary, contract });
        return output;
      }) as typeof module.emitBinary;
    });
  }

  protected onCompiled(compiled: CompiledModule): void {
    writeArtifacts(resolve(this.baseDir), compiled);
  }

  /** Only now is it known which events and handlers the contract's code reaches. */
  #describe({ contract, events, handlers }: Expansion): CompiledModule['contract'] {
    if (!contract) return undefined;
    if (this.program.options.noAssert) {
      throw new SourceError(
        contract.declaration.name,
        '"noAssert" would remove the checks of who may call. Turn it off in asconfig.json.',
      );
    }
    const isUsed = (internalName: string) => this.program.instancesByName.has(internalName);
    for (const { node, exportName, internalName } of handlers) {
      const isExported = contract.methods.some(
        (method) => method.kind === 'scheduled' && method.exportName === exportName,
      );
      if (!isExported && isUsed(internalName)) {
        throw new SourceError(
          node,
          `${contract.declaration.name.text} does not export the handler "${exportName}". Extend its class, or hold it in a @component field.`,
        );
      }
    }
    const emitted = events.filter(({ declaration: { range, name } }) =>
      isUsed(`${range.source.internalPath}/${name.text}#${EVENT_NAME_METHOD}`),
    );
    return { abi: buildAbi(contract, emitted), className: contract.declaration.name.text };
  }

  #checkLimits(module: binaryen.Module, { contract, entry }: Expansion): void {
    const { options } = this.program;
    let violations = limitViolations(module, this.binaryen);
    if (violations.length > 0) {
      // Optimising only shrinks a module, so it is done early just for one that does not fit yet.
      optimize(
        this.program.module,
        options.optimizeLevelHint,
        options.shrinkLevelHint,
        options.debugInfo,
        options.zeroFilledMemory,
      );
      violations = limitViolations(module, this.binaryen);
    }
    if (options.debugInfo && options.sourceMap) {
      violations.push('"debug" with "sourceMap" makes two custom sections and the limit is one');
    }
    if (violations.length > 0) {
      throw new SourceError(
        contract?.declaration.name ?? entry,
        `${LIMITS_MESSAGE}: ${violations.join('; ')}.`,
      );
    }
  }

  #reporting(step: () => unknown): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.program.error(TRANSFORM_DIAGNOSTIC, error.range, 'trestle', error.message);
    }
  }
}
