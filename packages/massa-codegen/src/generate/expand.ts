import { ClassDeclaration, type Parser, type Source } from 'assemblyscript';
import { analyseContract, type ContractModel } from '../analysis/contract.ts';
import { Methods } from '../analysis/methods.ts';
import { Scope } from '../analysis/scope.ts';
import { SourceError, findDecorator } from '../analysis/syntax.ts';
import { Types, isStruct, type Field } from '../analysis/types.ts';
import { entryPoints } from './entry-points.ts';
import { meterHostCalls } from './metering.ts';
import { expandReferences, type HandlerReference } from './references.ts';
import { Snippets } from './snippet.ts';
import { addCodec } from './structs.ts';

/** Values of asc's const enum `SourceKind`. */
const USER_SOURCE = 0;
const USER_ENTRY_SOURCE: number = 1;

export interface Expansion {
  /** Absent when the entry file is a plain Massa contract. */
  contract?: ContractModel;
  entry: Source;
  events: { declaration: ClassDeclaration; fields: Field[] }[];
  handlers: HandlerReference[];
}

/** Adds all generated code to a parsed program. */
export function expand(parser: Parser): Expansion | undefined {
  const scope = new Scope(parser.sources);
  // asc's runtime is an entry too.
  const entries = scope.sources.filter(
    (source) =>
      Number(source.sourceKind) === USER_ENTRY_SOURCE &&
      !source.internalPath.startsWith('~lib/rt/'),
  );
  const [found, second] = entries.flatMap(classesOf).flatMap((declaration) => {
    const decorator = findDecorator(declaration, 'contract');
    return decorator ? [{ declaration, decorator }] : [];
  });
  if (second)
    throw new SourceError(
      second.decorator,
      'A file can have only one @contract. Move this one to its own.',
    );

  const entry = found?.declaration.range.source ?? entries[0];
  const { support } = scope;
  if (!support && found) {
    throw new SourceError(
      found.decorator,
      "A contract must import from the library's index, for example its storage containers.",
    );
  }
  if (!entry) return undefined;
  if (!support) return { entry, events: [], handlers: [] };

  const types = new Types(scope);
  const analysis = { scope, types, methods: new Methods(scope, types) };
  const contract = found && analyseContract(found.declaration, found.decorator, analysis);
  const expansion: Expansion = { contract, entry, events: [], handlers: [] };

  for (const source of scope.sources) {
    const code = new Snippets(source.normalizedPath, support);
    for (const declaration of classesOf(source).filter(isStruct)) {
      const fields = types.fieldsOf(declaration);
      addCodec(declaration, fields, code);
      if (findDecorator(declaration, 'event')) expansion.events.push({ declaration, fields });
    }
    expansion.handlers.push(...expandReferences(source, analysis, code));
    if (contract) meterHostCalls(source.statements, code);
    source.statements.push(...code.imports());
  }

  if (contract) {
    // What the file exports is for other contracts to import. None of it may become callable.
    entry.sourceKind = USER_SOURCE;
    const code = new Snippets(`${entry.internalPath}.entry.ts`, support);
    const generated = code.parse(entryPoints(contract, code), true);
    generated.statements.unshift(...code.imports());
    parser.sources.push(generated);
  }
  return expansion;
}

function classesOf(source: Source): ClassDeclaration[] {
  return source.statements.filter((statement) => statement instanceof ClassDeclaration);
}
