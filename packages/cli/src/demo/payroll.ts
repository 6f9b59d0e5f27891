import { streamTerms } from '@trestle/deploy';

import { addressOf, confirm, type Step } from './story.ts';
import { shown, tokens } from './tokens.ts';

const WEEK_SECONDS = 604_800n;

export const payroll: Step = {
  name: 'A payroll pays itself, on any chain',
  async run(net) {
    const { routerPay, token } = net.massa;
    const [payee, wallet] = [addressOf(net, 'massa', 4), addressOf(net, 'beta', 4)];
    const received = () => net.beta.token.balanceOf(wallet);
    await token.transfer(routerPay.address, tokens(6000));
    const id = await routerPay.streamCount();
    const autoPay = { chainId: net.chains.beta.id, address: wallet, everySeconds: WEEK_SECONDS };
    await routerPay.createStream(
      streamTerms({ recipient: payee, payPerMonth: tokens(3000), autoPay }),
    );
    const { runsDryAt, asOf } = await routerPay.poolStatus();
    const days = Math.round(Number((runsDryAt ?? 0n) - asOf) / 86_400);
    confirm('The days until the pool runs dry', days, 60);

    await net.advance({ weeks: 1 });
    const afterOne = await received();
    confirm('The pay after a week', afterOne, tokens(700));

    await net.beta.routerPay.pause();
    await net.advance({ weeks: 1 });
    await net.beta.routerPay.unpause();
    confirm('The pay after a failed payout', await received(), afterOne);
    confirm('What the stream counts as paid', (await routerPay.stream(id)).paid, afterOne);

    await net.advance({ weeks: 1 });
    const afterThree = await received();
    confirm('The pay after three weeks', afterThree, tokens(2100));
    return `A salary of ${shown(tokens(3000))} a month streams on Massa, from a pool that lasts ${days} days. With nobody calling, ${shown(afterOne)} reached beta after a week. The next payout failed and went back to the stream, and the third made it up: ${shown(afterThree)} in all.`;
  },
};
