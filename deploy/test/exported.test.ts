import { expect, test } from 'vitest';

import { exportedFile } from '../src/exported.ts';

test("a Safe batch has the checksum that Transaction Builder's algorithm gives", () => {
  const call = {
    contract: 'token',
    description: 'acceptOwnership()',
    to: `0x${'cd'.repeat(20)}`,
    data: '0x79ba5097',
    value: 0n,
  };
  const batch = {
    chain: 'base',
    chainId: '8453',
    kind: 'evm',
    signer: `0x${'ab'.repeat(20)}`,
    calls: [call],
  };
  expect(exportedFile('main', batch, 1_700_000_000_000).content).toMatchObject({
    meta: { checksum: '0xe150da8641d67c4a42bde96660974dc3bab81c10ff8e6b17a725d3a63c9f2ce9' },
    transactions: [
      { to: '0xCdCDCdCdcdcdcdCdcDcDCdcDcDCdCdcdCdcDCDcD', value: '0', data: '0x79ba5097' },
    ],
  });
});
