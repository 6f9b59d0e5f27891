import { MAS, MassaChain, testAccount } from '@trestle/massa-vm';
import { bytecode } from '../generated/token.bytecode.ts';
import { calls, init } from '../generated/token.ts';
import { compileStandardToken } from './standard-token.ts';

/** The gas of the same two calls on either token. The first creates the recipient's balance. */
function transferGas(code: Uint8Array, args?: Uint8Array) {
  const chain = new MassaChain();
  const token = chain.deploy(code, { args, coins: MAS });
  const { name, parameter } = calls.transfer(testAccount(1).address, 1000n);
  const send = (coins: bigint) => Number(chain.call(token, name, parameter, { coins }).gasUsed);
  return { toNewHolder: send(MAS / 100n), toHolder: send(0n) };
}

export default async function measure(standardToken?: Uint8Array) {
  const ours = transferGas(bytecode, init('MassaToken', 'MT', 18, 10n ** 10n).parameter);
  const standard = transferGas(standardToken ?? (await compileStandardToken()));
  return [
    { name: 'massa-transfer-gas', value: ours.toHolder, baseline: standard.toHolder, unit: 'gas' },
    {
      name: 'massa-first-transfer-gas',
      value: ours.toNewHolder,
      baseline: standard.toNewHolder,
      unit: 'gas',
    },
  ];
}
