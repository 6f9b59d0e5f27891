import { Args, MRC20, OperationStatus, U256 } from '@massalabs/massa-web3';
import { expect, test } from 'vitest';

import { MAS, MassaChain } from '../src/index.ts';
import { providerFor } from '../src/provider.ts';
import { compile } from './compile.ts';

const token = await compile('token');

test('the standard token deploys and transfers in process', () => {
  const chain = new MassaChain();
  const bob = chain.accounts[1].address;
  const address = chain.deploy(token, { coins: MAS });
  chain.call(address, 'transfer', new Args().addString(bob).addU256(7n), { coins: MAS });
  const { value } = chain.read(address, 'balanceOf', new Args().addString(bob));
  expect(U256.fromBytes(value)).toBe(7n);
});

test("massa-web3's MRC20 wrapper works with no socket, and a repeated call runs again", async () => {
  const chain = new MassaChain();
  const bob = chain.accounts[1].address;
  const provider = await providerFor(chain);
  const { address } = await provider.deploySC({ byteCode: token, coins: MAS });
  const wrapper = new MRC20(provider, address);
  for (const total of [7n, 14n, 21n]) {
    const operation = await wrapper.transfer(bob, 7n);
    expect(await operation.waitFinalExecution()).toBe(OperationStatus.Success);
    expect(await wrapper.balanceOf(bob)).toBe(total);
  }
  expect(await wrapper.symbol()).toBe('MT');
  await expect(wrapper.transfer(bob, 10n ** 20n)).rejects.toThrow('insufficient funds');
});

test('a burst of operations signed in one period all run', async () => {
  const chain = new MassaChain();
  const bob = chain.accounts[1].address;
  const [provider, before] = [await providerFor(chain), chain.balanceOf(bob)];
  await Promise.all(Array.from({ length: 40 }, (_, i) => provider.transfer(bob, BigInt(i + 1))));
  expect(chain.balanceOf(bob) - before).toBe(820n);
});
