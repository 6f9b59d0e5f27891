import { expect, test } from 'vitest';

import { storageConflicts, storageOf } from '../src/engine/storage-layout.ts';

const namespaced = (members: string, inner = 'uint128 a; uint128 b;') =>
  storageOf({
    storageLayout: { storage: [], types: null },
    standardJsonInput: {
      sources: {
        'A.sol': {
          content: `struct Inner { ${inner} }\n/// @custom:storage-location erc7201:a\nstruct Main {\n${members}\n}`,
        },
      },
    },
  });
const MEMBERS = 'address owner; mapping(uint256 => Inner) items;';

test.each([
  ['a member is added last', namespaced(`${MEMBERS} bool paused; // new; really`), 0],
  ['a member is added first', namespaced(`bool paused; ${MEMBERS}`), 2],
  ['a type changes', namespaced(MEMBERS.replace('address', 'uint256')), 1],
  ['an inner struct is reordered', namespaced(MEMBERS, 'uint128 b; uint128 a;'), 1],
  ['the namespace is gone', { variables: [] }, 2],
])('an ERC-7201 namespace when %s', (_, next, conflicts) => {
  expect(storageConflicts(namespaced(MEMBERS), next)).toHaveLength(conflicts);
});
