import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { SortedMap } from '../src/state/sorted-map.ts';

test('every version of a SortedMap agrees with a sorted Map, whatever came after it', async () => {
  const key = fc.string({ unit: fc.constantFrom('a', 'b', '\xff'), maxLength: 3 });
  const edits = fc.array(fc.tuple(key, fc.option(fc.nat())), { size: 'medium' });
  await fc.assert(
    fc.property(edits, key, (changes, prefix) => {
      const model = new Map();
      let map = SortedMap.of();
      const versions = changes.map(([name, value]) => {
        map = value === null ? map.without(name) : map.with(name, value);
        if (value === null) model.delete(name);
        else model.set(name, value);
        return [map, [...model].sort(([x], [y]) => (x < y ? -1 : 1))];
      });
      for (const [version, entries] of versions) expect([...version.entries()]).toEqual(entries);
      expect([...map.keys(prefix)]).toEqual(
        [...model.keys()].filter((name) => name.startsWith(prefix)).sort(),
      );
    }),
    { seed: 3, numRuns: 30 },
  );
});
