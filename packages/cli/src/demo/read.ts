import { confirm, type Step } from './story.ts';

export const readCall: Step = {
  name: 'A contract reads another chain',
  async run(net) {
    const target = await net.beta.multiplication.getAddress();
    await net.alpha.readCall.sendReadRequest(net.chains.beta.id, target, 21n);
    await net.settle();

    const stored = await net.alpha.readCall.value();
    confirm('The stored value', stored, 42n);
    return `ReadCall on alpha asked Multiplication.getResult(21) on beta, and stored ${stored}.`;
  },
};
