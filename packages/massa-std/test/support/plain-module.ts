import { fileURLToPath } from 'node:url';
import { MassaChain } from '@trestle/massa-vm';
import asc from 'assemblyscript/asc';

/** Compiles a file of test/assembly without the contract transform, and runs it on a local chain. */
export async function deployPlainModule(name) {
  const baseDir = fileURLToPath(new URL('../..', import.meta.url));
  const options = '-O1 --runtime stub --exportRuntime -o module.wasm'.split(' ');
  let wasm;
  const { error, stderr } = await asc.main(
    [`test/assembly/${name}.ts`, '--baseDir', baseDir, ...options],
    { writeFile: (_, contents) => void (wasm = contents), listFiles: () => [] },
  );
  if (error) throw new Error(stderr.toString());

  const chain = new MassaChain({ accounts: 1 });
  const address = chain.deploy(wasm);
  return (entry, input = new Uint8Array()) => chain.tryRead(address, entry, input);
}
