import { fileURLToPath } from 'node:url';
import { decodeEvent, encodeCall } from '@trestle/massa-codegen/client';
import { compileContract } from '@trestle/massa-codegen/compile';
import { MAS } from '@trestle/massa-vm';

/**
 * Compiles a contract of test/assembly, and returns a function that deploys it. The contract's
 * methods are synchronous, so a test decides exactly when the clock moves.
 */
export async function compileFixture(name) {
  const file = fileURLToPath(new URL(`../assembly/${name}.ts`, import.meta.url));
  const { abi, bytecode } = await compileContract(file);

  return (chain) => {
    const address = chain.deploy(bytecode, { coins: MAS });
    const methodsFor = (from) =>
      Object.fromEntries(
        abi.methods.map(({ name, kind }) => [
          name,
          (...args) => {
            const { parameter, decode } = encodeCall(abi, name, args);
            const receipt =
              kind === 'query'
                ? chain.read(address, name, parameter)
                : chain.call(address, name, parameter, { from, coins: 1000n * MAS });
            return decode(receipt.value);
          },
        ]),
      );
    const events = (name) =>
      chain
        .events({ emitter: address, isError: false })
        .map(({ data }) => decodeEvent(abi, data))
        .filter((event) => event?.name === name)
        .map((event) => event.data);
    return { ...methodsFor(chain.accounts[0].address), address, abi, as: methodsFor, events };
  };
}
