import { ReactorExample__factory } from '@trestle/contracts-evm';
import { AbiCoder, getBytes, hexlify, toUtf8Bytes, toUtf8String } from 'ethers';

import { addressOf, confirm, type Step } from './story.ts';

const coder = AbiCoder.defaultAbiCoder();

export const reactorMessages: Step = {
  name: 'A Reactor message, random numbers and a web request',
  async run(net) {
    const { reactor } = net.beta;
    const inbox = await new ReactorExample__factory()
      .connect(reactor.runner)
      .deploy(reactor, addressOf(net, 'beta', 0));
    const ask = async (action: string, payload: string) => {
      await net.massa.reactor.send(
        null,
        'beta',
        await inbox.getAddress(),
        action,
        getBytes(payload),
        true,
      );
      return hexlify(await net.massa.reactor.lastMessageId(addressOf(net, 'massa', 0)));
    };
    const greetingId = await ask('chain_message', hexlify(toUtf8Bytes('hello')));
    const diceId = await ask('generate_random_numbers', coder.encode(['uint256'], [3]));
    // The allow-list is empty, so nothing leaves this process.
    const webId = await ask(
      'web_message',
      coder.encode(['string', 'string', 'string'], ['GET', 'https://prices.invalid/', '']),
    );
    await net.settle();

    const greeting = await inbox.received(greetingId);
    const [numbers] = coder
      .decode(['uint256[]'], (await inbox.received(diceId)).payload)
      .toArray(true) as [bigint[]];
    const [status, reason] = coder
      .decode(['uint256', 'string'], (await inbox.received(webId)).payload)
      .toArray() as [bigint, string];
    confirm('The message', toUtf8String(greeting.payload), 'hello');
    confirm('Its source', greeting.sourceName, 'massa');
    confirm('The count of numbers', numbers.length, 3);
    confirm("The web request's status", status, 0n);
    const dice = numbers.map((number) => (number % 6n) + 1n).join(', ');
    return `A contract on beta got "hello" from massa, three dice whose proof was checked on chain (${dice}), and the result of a web request: ${reason}.`;
  },
};
