import { FactoryTokenClient } from '@trestle/contracts-massa/factory-token';
import { providerFor } from '@trestle/massa-vm/provider';
import { formatAmount } from '@trestle/protocol';

import { addressOf, confirm, type Step } from './story.ts';

const CREATOR = 5;
const DECIMALS = 6;
const MAS_DECIMALS = 9;

export const createdToken: Step = {
  name: 'Anyone creates a token',
  async run(net) {
    const { tokenFactory } = (await net.as(CREATOR)).massa;
    const creator = addressOf(net, 'massa', CREATOR);
    const supply = 21_000n * 10n ** BigInt(DECIMALS);
    const powers = { forceTransfer: false, forceBurn: false };
    const options = { name: 'Gold', symbol: 'GLD', decimals: DECIMALS, cap: 0n, powers };
    await tokenFactory.createDenom('gold', options, null);

    const denom = await tokenFactory.fullDenom(creator, 'gold');
    const address = await tokenFactory.tokenOf(denom);
    const token = new FactoryTokenClient(await providerFor(net.vm, CREATOR), address);
    await token.mint(creator, supply);
    await token.renounceAdmin();

    const [held, fee] = [await token.balanceOf(creator), await tokenFactory.collectedFees()];
    confirm("The creator's balance", held, supply);
    confirm('The admin', await tokenFactory.admin(denom), null);
    return `For a fee of ${formatAmount(fee, MAS_DECIMALS)} MAS, an account on massa created ${denom}, minted ${formatAmount(held, DECIMALS)} GLD and gave up its admin rights.`;
  },
};
