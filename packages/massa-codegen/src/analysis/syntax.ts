import {
  IdentifierExpression,
  IntegerLiteralExpression,
  Node,
  ObjectLiteralExpression,
  StringLiteralExpression,
  UnaryPrefixExpression,
  type DeclarationStatement,
  type DecoratorNode,
  type Expression,
  type Range,
} from 'assemblyscript';

/** A mistake in a contract, reported by the compiler with its file and line. */
export class SourceError extends Error {
  readonly range: Range;

  constructor(at: { range: Range }, message: string) {
    super(message);
    this.range = at.range;
  }
}

/** Values of asc's `CommonFlags`, a const enum that cannot be imported without a compile step. */
export const Flag = {
  export: 2,
  const: 8,
  static: 32,
  private: 512,
  protected: 1024,
  accessor: 2048 | 4096,
  constructor: 524288,
} as const;

export function hasFlag(node: { flags: number }, flag: number): boolean {
  return (node.flags & flag) !== 0;
}

export function decoratorName(decorator: DecoratorNode): string {
  return decorator.name instanceof IdentifierExpression ? decorator.name.text : '';
}

export function findDecorator(node: DeclarationStatement, name: string): DecoratorNode | undefined {
  return node.decorators?.find((decorator) => decoratorName(decorator) === name);
}

export function stringValue(node: Expression | null | undefined): string | undefined {
  return node instanceof StringLiteralExpression ? node.value : undefined;
}

export function integerValue(node: Expression): number | undefined {
  const literal = node instanceof UnaryPrefixExpression ? node.operand : node;
  if (!(literal instanceof IntegerLiteralExpression)) return undefined;
  const magnitude = Number(literal.range.toString().replaceAll('_', ''));
  if (literal === node) return magnitude;
  return node.range.toString().startsWith('-') ? -magnitude : undefined;
}

/** Reads `@decorator({ name: 'text', limit: 1 })`. Each option's default also fixes its type. */
export function decoratorOptions<T extends Record<string, string | number>>(
  decorator: DecoratorNode,
  defaults: T,
): T {
  const [literal, ...extra] = decorator.args ?? [];
  if (!literal) return defaults;
  const usage = `@${decoratorName(decorator)} takes one object with ${Object.keys(defaults).join(', ')}`;
  if (!(literal instanceof ObjectLiteralExpression) || extra.length > 0) {
    throw new SourceError(literal, `${usage}.`);
  }
  const given = literal.names.map((name, index) => {
    const node = literal.values[index] ?? name;
    if (!Object.hasOwn(defaults, name.text)) throw new SourceError(name, `${usage}.`);
    const wantsText = typeof defaults[name.text] === 'string';
    const value = wantsText ? stringValue(node) : integerValue(node);
    if (value === undefined) {
      throw new SourceError(
        node,
        `${name.text} must be ${wantsText ? 'a string' : 'an integer'} literal.`,
      );
    }
    return [name.text, value] as const;
  });
  return { ...defaults, ...Object.fromEntries(given) };
}

/** The text of the doc comment in front of a declaration. */
export function docComment(node: DeclarationStatement): string | undefined {
  const start = Math.min(node.range.start, node.decorators?.[0]?.range.start ?? Infinity);
  const before = node.range.source.text.slice(0, start).trimEnd();
  const opening = before.lastIndexOf('/*');
  if (!before.endsWith('*/') || before[opening + 2] !== '*') return undefined;
  const lines = before.slice(opening + 3, -2).split(/\r?\n/);
  return lines
    .map((line) => line.replace(/^\s*\*? ?/, '').trimEnd())
    .join('\n')
    .trim();
}

/** Visits every syntax node at or under `root`. */
export function walk(root: unknown, visit: (node: Node) => void): void {
  if (Array.isArray(root)) {
    for (const child of root) walk(child, visit);
  } else if (root instanceof Node) {
    visit(root);
    for (const child of Object.values(root)) walk(child, visit);
  }
}

export function position(node: Node): string {
  const { source, start } = node.range;
  return `${source.normalizedPath}:${source.lineAt(start)}`;
}
