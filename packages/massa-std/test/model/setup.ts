import { join } from 'node:path';

import { encodeCall, untypedClient } from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { MAS, MassaChain } from '@trestle/massa-vm';
import { providerFor } from '@trestle/massa-vm/provider';

export const fixturePath = (name) => join(import.meta.dirname, 'assembly', `${name}.ts`);

/** Deploys a fixture, and calls it straight on the chain with more coins than it needs. */
export function deploy(chain, { abi, bytecode }, initArguments = []) {
  const args = encodeCall(abi, 'constructor', initArguments).parameter;
  const address = chain.deploy(bytecode, { args, coins: MAS });
  const run =
    (action) =>
    (name, values = [], options = {}) => {
      const call = encodeCall(abi, name, values);
      const coins = action === 'call' ? 100n * MAS : 0n;
      const receipt = chain[action](address, name, call.parameter, { coins, ...options });
      return { ...receipt, result: call.decode(receipt.value) };
    };
  const read = run('read');
  return {
    address,
    abi,
    call: run('call'),
    read,
    query: (name, ...values) => read(name, values).result,
    client: async (account = 0) => untypedClient(await providerFor(chain, account), address, abi),
  };
}

/** A new chain with two instances of the model fixture. Account 2 is their gateway. */
export async function deployModels(options?) {
  const compiled = await compileContract(fixturePath('model'));
  const chain = new MassaChain(options);
  const [owner, stranger, gateway] = chain.accounts.map(({ address }) => address);
  const [model, other] = [0, 1].map(() => deploy(chain, compiled, [gateway]));
  return { chain, compiled, model, other, owner, stranger, gateway };
}

/** What the node charges for an entry: 0.0001 MAS for each byte of key and value, and for 4 more. */
export const entryCost = (keyBytes, valueBytes) => BigInt(4 + keyBytes + valueBytes) * 100_000n;

/** The cost of one of the model's notes, whose key is 2 + 5 + 4 bytes. */
export const noteCost = (text) => entryCost(11, text.length);
