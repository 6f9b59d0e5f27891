import {
  ImportStatement,
  Parser,
  type DeclarationStatement,
  type Source,
  type Statement,
} from 'assemblyscript';
import { Flag } from '../analysis/syntax.ts';
import type { ValueType } from '../analysis/types.ts';

/** Generated code for one file. It imports what it names under aliases that cannot collide. */
export class Snippets {
  readonly #path: string;
  readonly #support: Source;
  readonly #imports = new Map<string, { name: string; from: Source; alias: string }>();

  constructor(path: string, support: Source) {
    this.#path = path;
    this.#support = support;
  }

  /** The local name of something the library provides for generated code. */
  runtime(name: string): string {
    return this.#import(name, this.#support);
  }

  /** The local name of a top-level declaration of any file. */
  reference(declaration: DeclarationStatement): string {
    const { source } = declaration.range;
    if (source.normalizedPath === this.#path) return declaration.name.text;
    declaration.flags |= Flag.export;
    return this.#import(declaration.name.text, source);
  }

  type(type: ValueType): string {
    switch (type.kind) {
      case 'scalar':
        return typeof type.spelling === 'string' ? type.spelling : this.reference(type.spelling);
      case 'list':
        return `Array<${this.type(type.element)}>`;
      case 'optional':
        return type.wrapper
          ? `${this.reference(type.wrapper)}<${this.type(type.inner)}>`
          : `${this.type(type.inner)} | null`;
      default:
        return this.reference(type.declaration);
    }
  }

  /** Statements that read `variable` from `reader`. */
  read(variable: string, type: ValueType): string {
    return `const ${variable} = reader.read<${this.type(type)}>(); ${enumCheck(variable, type, 0)}`;
  }

  /** An expression for a writer that holds the named values. */
  write(
    values: { name: string; type: ValueType }[],
    writer = `new ${this.runtime('Writer')}()`,
  ): string {
    return writer + values.map(({ name, type }) => `.write<${this.type(type)}>(${name})`).join('');
  }

  /** Parses code as if it stood in the file. */
  parse(code: string, isEntry = false): Source {
    const parser = new Parser();
    parser.parseFile(code, this.#path, isEntry);
    const [source] = parser.sources;
    const [problem] = parser.diagnostics;
    if (!source || problem)
      throw new Error(`Generated code does not parse: ${problem?.message}\n${code}`);
    return source;
  }

  /** The imports that the code generated so far needs. */
  imports(): Statement[] {
    return [...this.#imports.values()].flatMap(({ name, from, alias }) => {
      const { statements } = this.parse(`import { ${name} as ${alias} } from './placeholder';`);
      for (const statement of statements) {
        if (statement instanceof ImportStatement) statement.internalPath = from.internalPath;
      }
      return statements;
    });
  }

  #import(name: string, from: Source): string {
    const id = `${from.internalPath}#${name}`;
    const entry = this.#imports.get(id) ?? { name, from, alias: `__${name}_${this.#imports.size}` };
    this.#imports.set(id, entry);
    return entry.alias;
  }
}

/** To the library's generic reader an enum is any i32, so its range is checked here. */
function enumCheck(value: string, type: ValueType, depth: number): string {
  if (type.kind === 'enum') {
    const isOther = Object.values(type.members).map((member) => `${value} != ${member}`);
    return `if (${isOther.join(' && ') || 'true'}) reader.fail("not a member of ${type.declaration.name.text}");`;
  }
  if (type.kind === 'list') {
    const index = `i${depth}`;
    const check = enumCheck(`${value}[${index}]`, type.element, depth + 1);
    return check && `for (let ${index} = 0; ${index} < ${value}.length; ${index}++) { ${check} }`;
  }
  if (type.kind !== 'optional') return '';
  const check = enumCheck(type.wrapper ? `${value}.unwrap()` : `${value}!`, type.inner, depth);
  return check && `if (${value}${type.wrapper ? '.isSome' : ''}) { ${check} }`;
}

export function isRaw(type: ValueType): boolean {
  return type.kind === 'scalar' && type.isRaw === true;
}
