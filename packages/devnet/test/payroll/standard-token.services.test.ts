import { Args, MRC20 } from '@massalabs/massa-web3';
import { routerPay, defineConfig } from '@trestle/deploy';
import config from '@trestle/deploy/trestle.config';
import { MAS } from '@trestle/massa-vm';
import { expect, test } from 'vitest';

import { compileStandardToken } from '../../../../contracts-massa/bench/standard-token.ts';
import { DAY, Payroll } from './world.ts';

test("salaries can be in Massa's own MRC20, which returns no coins and has none to spare", async () => {
  const { net, ada } = await Payroll.load(0n);
  const address = net.vm.deploy(await compileStandardToken(), { coins: MAS });
  const apps = {
    ...config.input.apps,
    plain: routerPay({ token: { address }, chains: ['massa', 'alpha'] }),
  };
  const { massa } = await net.deploy(defineConfig({ ...config.input, apps }));
  const pay = new Payroll(net, massa.plain);
  const allowance = new Args().addString(pay.hub.address).addU256(1000n).serialize();
  net.vm.call(address, 'increaseAllowance', allowance, { coins: MAS });
  net.vm.setBalance(address, 0n);
  await pay.hub.deposit(1000n);

  pay.create({
    payPerMonth: 3000n,
    whitelist: [],
    autoPay: { chainId: '', address: ada, everySeconds: DAY },
  });
  await net.advance({ days: 2, minutes: 1 });
  expect(await new MRC20(pay.hub.contract.provider, address).balanceOf(ada, false)).toBe(200n);
  expect(net.vm.balanceOf(address)).toBe(0n);
});
