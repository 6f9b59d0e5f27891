import { MassaChain } from '@trestle/massa-vm';
import { beforeEach, describe, expect, test } from 'vitest';
import { compileFixture } from './support/fixture.ts';

const deploy = await compileFixture('guarded');
let chain, contract, owner, ada, bob;

beforeEach(() => {
  chain = new MassaChain({ accounts: 3 });
  [owner, ada, bob] = chain.accounts.map(({ address }) => address);
  contract = deploy(chain);
});

describe('ownership', () => {
  test('changes hands only when the new owner accepts', () => {
    contract.transferOwnership(ada);
    expect([contract.owner(), contract.pendingOwner()]).toEqual([owner, ada]);
    expect(() => contract.as(bob).acceptOwnership()).toThrow('not the pending owner');

    contract.as(ada).acceptOwnership();
    expect([contract.owner(), contract.pendingOwner()]).toEqual([ada, null]);
    expect(() => contract.transferOwnership(bob)).toThrow('not the owner');
    expect(contract.events('OwnershipTransferred')).toEqual([
      { previousOwner: null, newOwner: owner },
      { previousOwner: owner, newOwner: ada },
    ]);
  });

  test('an offer that was replaced or cancelled cannot be accepted', () => {
    contract.transferOwnership(ada);
    contract.transferOwnership(bob);
    expect(() => contract.as(ada).acceptOwnership()).toThrow('not the pending owner');
    expect(() => contract.as(bob).cancelOwnershipTransfer()).toThrow('not the owner');

    contract.cancelOwnershipTransfer();
    expect(() => contract.as(bob).acceptOwnership()).toThrow('not the pending owner');
    expect(() => contract.cancelOwnershipTransfer()).toThrow('no transfer is pending');
  });

  test("the owner is stored as text under the key of Massa's standard contracts", () => {
    const stored = chain.storage(contract.address, Buffer.from('OWNER'));
    expect(Buffer.from(stored).toString()).toBe(owner);
  });
});

describe('pause', () => {
  test('a pauser can stop the contract, and only the owner can resume it', () => {
    expect(() => contract.as(ada).setPauser(ada)).toThrow('not the owner');
    contract.setPauser(ada);
    expect(() => contract.as(bob).pause()).toThrow('may not pause');

    contract.as(ada).pause();
    expect(() => contract.visit([])).toThrow('Pausable: paused');
    expect(() => contract.as(ada).unpause()).toThrow('not the owner');

    contract.unpause();
    contract.visit([]);
    expect(contract.events('Paused')).toEqual([{ account: ada }]);
    expect(() => contract.unpause()).toThrow('not paused');
  });

  test('a pauser that was removed cannot pause, and the owner still can', () => {
    contract.setPauser(ada);
    contract.setPauser(null);
    expect(() => contract.as(ada).pause()).toThrow('may not pause');
    contract.pause();
    expect([contract.paused(), contract.pauser()]).toEqual([true, null]);
  });
});

test('the guard refuses re-entry, direct or through another contract, and opens again', () => {
  const other = deploy(chain);
  other.visit([]);
  expect(() => contract.visit([contract.address])).toThrow('re-entrant call');
  expect(() => contract.visit([other.address, contract.address])).toThrow('re-entrant call');
  contract.visit([other.address]);
  other.visit([contract.address]);
});
