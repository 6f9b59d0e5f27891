import {
  deployContract,
  encodeCall,
  untypedClient,
  type DeployOptions,
  type SigningProvider,
} from './client.ts';
import { compileContract, type CompileOptions } from './compile.ts';

/** Compiles a contract file in memory, deploys it, and returns a client made from its ABI. */
export async function deployFixture(
  provider: SigningProvider,
  file: string,
  initArguments: unknown[] = [],
  { release, ...options }: DeployOptions & Pick<CompileOptions, 'release'> = {},
) {
  const { abi, bytecode } = await compileContract(file, { release });
  const initCall = encodeCall(abi, 'constructor', initArguments);
  return untypedClient(provider, await deployContract(provider, bytecode, initCall, options), abi);
}
