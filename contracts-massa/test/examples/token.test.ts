import { MRC20, OperationStatus } from '@massalabs/massa-web3';
import { MAS, MassaChain } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import measureGas from '../../bench/massa-gas.bench.ts';
import { compileStandardToken } from '../../bench/standard-token.ts';
import { bytecode } from '../../generated/token.bytecode.ts';
import { TokenClient, abi, calls, init } from '../../generated/token.ts';

const MAX_U256 = 2n ** 256n - 1n;
const standardToken = await compileStandardToken();

async function deploy(supply = 1000n) {
  const chain = new MassaChain({ accounts: 3 });
  const [owner, ada, bob] = chain.accounts.map(({ address }) => address);
  const provider = await providerFor(chain);
  const token = await TokenClient.deploy(provider, bytecode, init('Gold', 'AU', 9, supply));
  const asAda = new TokenClient(await providerFor(chain, 1), token.address);
  return { chain, provider, token, asAda, owner, ada, bob };
}

test('any calls give the outcomes, events and storage of the standard token', async () => {
  const chain = new MassaChain({ accounts: 3 });
  const standard = chain.deploy(standardToken, { coins: MAS });
  const read = (call) => call.decode(chain.read(standard, call.name).value);
  const metadata = [calls.name(), calls.symbol(), calls.decimals(), calls.totalSupply()];
  const args = init(...metadata.map((call) => read(call))).parameter;
  const ours = chain.deploy(bytecode, { args, coins: MAS });
  const deployed = chain.snapshot();

  const account = fc.constantFrom(...chain.accounts.map(({ address }) => address));
  const amount = fc.oneof(fc.bigInt(0n, 50n), fc.constantFrom(read(calls.totalSupply()), MAX_U256));
  const anyCall = fc
    .tuple(account, account, amount, fc.nat(3))
    .map(
      ([a, b, n, kind]) =>
        [
          calls.transfer(a, n),
          calls.transferFrom(a, b, n),
          calls.increaseAllowance(a, n),
          calls.decreaseAllowance(a, n),
        ][kind],
    );
  const standardEntries = (token) =>
    ['NAME', 'SYMBOL', 'DECIMALS', 'TOTAL_SUPPLY', 'OWNER', 'BALANCE', 'ALLOWANCE']
      .flatMap((prefix) => chain.storageKeys(token, Buffer.from(prefix)))
      .map((key) => [key, chain.storage(token, key)]);

  const steps = fc.array(fc.tuple(account, anyCall), { minLength: 20, maxLength: 30 });
  const property = fc.property(steps, (sequence) => {
    chain.revert(deployed);
    for (const [from, { name, parameter }] of sequence) {
      const [actual, expected] = [ours, standard].map((token) => {
        const { error, events } = chain.tryCall(token, name, parameter, { from, coins: MAS });
        return error ? 'refused' : events.map(({ data }) => data);
      });
      expect(actual).toEqual(expected);
    }
    expect(standardEntries(ours)).toEqual(standardEntries(standard));
  });
  await fc.assert(property, { seed: 4, numRuns: 15 });
});

test("massa-web3's MRC20 wrapper works on it, with the coins that it attaches itself", async () => {
  const { chain, provider, token, owner, ada, bob } = await deploy();
  const [wrapper, asAda] = [provider, await providerFor(chain, 1)].map(
    (signer) => new MRC20(signer, token.address),
  );
  const status = async (operation) => (await operation).waitFinalExecution();
  const coins = MAS / 10n;

  expect(await status(wrapper.transfer(ada, 7n))).toBe(OperationStatus.Success);
  expect(await status(wrapper.increaseAllowance(ada, 5n, { coins }))).toBe(OperationStatus.Success);
  expect(await status(asAda.transferFrom(owner, bob, 2n, { coins }))).toBe(OperationStatus.Success);
  expect(await wrapper.allowance(owner, ada)).toBe(3n);
  expect((await wrapper.balancesOf([ada, bob])).map(({ balance }) => balance)).toEqual([7n, 2n]);
  expect([await wrapper.name(), await wrapper.decimals()]).toEqual(['Gold', 9]);
  expect(await wrapper.version()).toBe('0.0.1');
});

test("a new holder's entry is paid for by the sender, never out of the token's MAS", async () => {
  const { chain, token, ada } = await deploy();
  chain.setBalance(token.address, MAS);
  const { name, parameter } = calls.transfer(ada, 1n);
  expect(() => chain.call(token.address, name, parameter)).toThrow('This call costs');
  chain.call(token.address, name, parameter, { coins: MAS });
  expect(chain.balanceOf(token.address)).toBe(MAS);
});

test('only the owner mints, and never past 2^256 - 1', async () => {
  const { token, asAda, ada } = await deploy(MAX_U256 - 5n);
  await expect(asAda.mint(ada, 1n)).rejects.toThrow('not the owner');
  await token.mint(ada, 5n);
  await expect(token.mint(ada, 1n)).rejects.toThrow('supply overflows');
  expect([await token.balanceOf(ada), await token.totalSupply()]).toEqual([5n, MAX_U256]);
});

test('burning takes a balance or an allowance, and lowers the supply', async () => {
  const { token, asAda, owner, ada } = await deploy();
  await token.burn(100n);
  await expect(asAda.burn(1n)).rejects.toThrow('insufficient balance');
  await token.increaseAllowance(ada, 50n);
  await asAda.burnFrom(owner, 50n);
  await expect(asAda.burnFrom(owner, 1n)).rejects.toThrow('insufficient allowance');
  expect([await token.balanceOf(owner), await token.totalSupply()]).toEqual([850n, 850n]);
});

test('the largest input that it allows stays inside the memory limit', () => {
  const { maxInputBytes } = abi.methods.find(({ kind }) => kind === 'init');
  const name = 'n'.repeat(maxInputBytes - init('', '', 0, 0n).parameter.length);
  const chain = new MassaChain({ accounts: 1 });
  const token = chain.deploy(bytecode, { args: init(name, '', 0, 0n).parameter, coins: 20n * MAS });
  expect(calls.name().decode(chain.read(token, 'name').value)).toBe(name);
});

test("a transfer takes at most half of the standard token's gas", async () => {
  for (const { value, baseline } of await measureGas(standardToken)) {
    expect(value / baseline).toBeLessThanOrEqual(0.5);
  }
});
