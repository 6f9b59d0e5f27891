import type { Compilation, StorageItem, StorageLayout } from '@trestle/contracts-evm/compilation';

/** Each storage area's members in order, as text that changes whenever the layout does. */
export type Storage = Record<string, string[]>;

const STRUCT = /\bstruct\s+(\w+)\s*\{([^}]*)\}/g;
const NAMESPACE = /@custom:storage-location\s+(\S+)[^]*?^\s*struct\s+(\w+)/gm;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const GAP = / __gap\w*: /;

export function storageOf({
  storageLayout,
  standardJsonInput,
}: Pick<Compilation, 'storageLayout' | 'standardJsonInput'>): Storage {
  const variables = storageLayout.storage.map((item) => describeItem(item, storageLayout, []));
  const sources = Object.values(standardJsonInput.sources).map(({ content }) => content);
  return {
    variables: variables.filter((variable) => !GAP.test(variable)),
    ...namespacesOf(sources),
  };
}

/** Why code with the `next` layout would misread what `current` stored. Only additions are safe. */
export function storageConflicts(current: Storage, next: Storage): string[] {
  return Object.entries(current).flatMap(([area, members]) =>
    members
      .filter((member) => !next[area]?.includes(member))
      .map((member) => `${area}: "${member}" was moved, changed or removed`),
  );
}

function describeItem(
  { slot, offset, label, type }: StorageItem,
  layout: StorageLayout,
  trail: string[],
): string {
  return `${slot}+${offset} ${label}: ${describeType(type, layout, trail)}`;
}

/** solc's type ids hold numbers that change with any edit, so types are spelt out. */
function describeType(id: string, layout: StorageLayout, trail: string[]): string {
  const type = layout.types?.[id];
  if (!type || trail.includes(id)) return type?.label ?? id;
  const inner = (innerId: string) => describeType(innerId, layout, [...trail, id]);
  if (type.members)
    return `{${type.members.map((member) => describeItem(member, layout, [...trail, id])).join(', ')}}`;
  if (type.key && type.value) return `mapping(${inner(type.key)} => ${inner(type.value)})`;
  if (type.base) return `${inner(type.base)}${/\[\d*\]$/.exec(type.label)?.[0] ?? '[]'}`;
  return type.label.startsWith('contract ') ? 'address' : type.label;
}

/** solc leaves ERC-7201 namespaces out of its layout, so their structs are read from the source. */
function namespacesOf(sources: string[]): Storage {
  const structsIn = (source: string) =>
    [...source.replace(COMMENT, '').matchAll(STRUCT)].map(
      ([, name = '', body = '']) => [name, body] as const,
    );
  const everywhere = sources.flatMap(structsIn);
  const namespaces: Storage = {};
  for (const source of sources) {
    const structs = new Map([...everywhere, ...structsIn(source)]);
    const membersOf = (name: string, trail: string[]): string[] =>
      (structs.get(name) ?? '')
        .split(';')
        .map((member) => member.replace(/\s+/g, ' ').trim())
        .filter(Boolean)
        .map((member) =>
          member.replace(/\w+/g, (word) =>
            structs.has(word) && !trail.includes(word)
              ? `{${membersOf(word, [...trail, word]).join('; ')}}`
              : word,
          ),
        );
    for (const [, id = '', name = ''] of source.matchAll(NAMESPACE)) {
      if (structs.has(name))
        namespaces[id] = membersOf(name, [name]).map((member, index) => `${index} ${member}`);
    }
  }
  return namespaces;
}
