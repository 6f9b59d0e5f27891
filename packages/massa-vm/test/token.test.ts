import { Args, U256 } from '@massalabs/massa-web3';
import { expect, test } from 'vitest';

import { MAS, MassaChain } from '../src/index.ts';
import { compile } from './compile.ts';

const token = await compile('token');

test('the standard token deploys and transfers in process', () => {
  const chain = new MassaChain();
  const bob = chain.accounts[1].address;
  const address = chain.deploy(token, { coins: MAS });
  chain.call(address, 'transfer', new Args().addString(bob).addU256(7n), { coins: MAS });
  expect(U256.fromBytes(chain.read(address, 'balanceOf', new Args().addString(bob)).value)).toBe(
    7n,
  );
});
