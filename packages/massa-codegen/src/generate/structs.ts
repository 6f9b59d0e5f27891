import { ClassDeclaration } from 'assemblyscript';
import { findDecorator } from '../analysis/syntax.ts';
import type { Field } from '../analysis/types.ts';
import type { Snippets } from './snippet.ts';

/** The method that `emit` calls, whose presence in the compiled program shows that an event is used. */
export const EVENT_NAME_METHOD = '__eventName';

/** Gives a `@struct` or `@event` the methods that the library's reader and writer look for. */
export function addCodec(declaration: ClassDeclaration, fields: Field[], code: Snippets): void {
  const name = declaration.name.text;
  const values = fields.map((field) => ({ ...field, name: `this.${field.name}` }));
  const reads = fields.map(
    (field, index) => `${code.read(`field${index}`, field.type)}
      ${code.runtime('initField')}<${code.type(field.type)}>(changetype<usize>(this), offsetof<${name}>("${field.name}"), field${index});`,
  );
  const [generated] = code.parse(`class ${name} {
    __write(writer: ${code.runtime('Writer')}): void { ${fields.length > 0 ? code.write(values, 'writer') : ''}; }
    __read(reader: ${code.runtime('Reader')}): void { ${reads.join('\n')} }
    ${findDecorator(declaration, 'event') ? `${EVENT_NAME_METHOD}(): string { return "${name}"; }` : ''}
  }`).statements;
  if (generated instanceof ClassDeclaration) declaration.members.push(...generated.members);
}
