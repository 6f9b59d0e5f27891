import {
  ClassDeclaration,
  DeclarationStatement,
  ExportStatement,
  ImportStatement,
  VariableStatement,
  type NamedTypeNode,
  type Source,
  type TypeName,
} from 'assemblyscript';
import { SourceError } from './syntax.ts';

const SUPPORT_FILE = 'runtime/codegen-support';

/** Resolves names across files. A transform runs before the compiler has done so itself. */
export class Scope {
  readonly sources: Source[];
  /** The library's file for generated code, under whatever path the project imports it. */
  readonly support: Source | undefined;
  readonly #byPath: Map<string, Source>;

  constructor(sources: Source[]) {
    this.sources = [...sources];
    this.#byPath = new Map(sources.map((source) => [source.internalPath, source]));
    const [support, duplicate] = sources.filter((s) => s.internalPath.endsWith(`/${SUPPORT_FILE}`));
    if (support && duplicate) {
      throw new SourceError(
        duplicate,
        `The contract library is loaded twice, as ${support.normalizedPath} and ${duplicate.normalizedPath}. Import it by one path everywhere.`,
      );
    }
    this.support = support;
  }

  /** Whether the library's own codec, storage or runtime declares this. */
  isFromLibrary(declaration: DeclarationStatement): boolean {
    const root = this.support?.internalPath.slice(0, -SUPPORT_FILE.length);
    const path = declaration.range.source.internalPath;
    return ['codec/', 'storage/', 'runtime/'].some((dir) => path.startsWith(`${root}${dir}`));
  }

  resolveName(name: TypeName): DeclarationStatement | undefined {
    return name.next ? undefined : this.lookup(name.range.source, name.identifier.text);
  }

  /** What `name` means at the top level of a file; undefined for built-in and unknown names. */
  lookup(source: Source, name: string, seen = new Set<string>()): DeclarationStatement | undefined {
    const visit = `${source.internalPath}#${name}`;
    if (seen.has(visit)) return undefined;
    seen.add(visit);

    for (const statement of source.statements) {
      if (statement instanceof ImportStatement) {
        const imported = statement.declarations?.find((entry) => entry.name.text === name);
        if (imported)
          return this.#exported(statement.internalPath, imported.foreignName.text, seen);
      } else if (statement instanceof VariableStatement) {
        const variable = statement.declarations.find((entry) => entry.name.text === name);
        if (variable) return variable;
      } else if (statement instanceof DeclarationStatement && statement.name.text === name) {
        return statement;
      }
    }
    return undefined;
  }

  /** A class and its ancestors, the most derived first. */
  lineage(declaration: ClassDeclaration): ClassDeclaration[] {
    const classes = [declaration];
    for (let base: NamedTypeNode | null = declaration.extendsType; base;) {
      const parent = this.resolveName(base.name);
      if (!(parent instanceof ClassDeclaration) || classes.includes(parent)) break;
      classes.push(parent);
      base = parent.extendsType;
    }
    return classes;
  }

  #exported(path: string, name: string, seen: Set<string>): DeclarationStatement | undefined {
    const source = this.#byPath.get(path) ?? this.#byPath.get(`${path}/index`);
    if (!source || seen.has(`${path}>${name}`)) return undefined;
    seen.add(`${path}>${name}`);

    const exports = source.statements.filter((statement) => statement instanceof ExportStatement);
    for (const { members, internalPath } of exports) {
      const local = members?.find((member) => member.exportedName.text === name)?.localName.text;
      if (local === undefined) continue;
      return internalPath
        ? this.#exported(internalPath, local, seen)
        : this.lookup(source, local, seen);
    }
    let found = this.lookup(source, name, seen);
    for (const { members, internalPath } of exports) {
      if (!members && internalPath) found ??= this.#exported(internalPath, name, seen);
    }
    return found;
  }
}
