import '../src/matchers.ts';

import { MAS, MassaChain } from '../src/index.ts';
import { compile } from './compile.ts';
import { script } from './script.ts';

export const probe = await compile('probe');

export const hex = (value) => Buffer.from(value).toString('hex');
export const lines = ({ value }) => Buffer.from(value).toString().split('\n');
/** The lines of a nested `run`, which its caller gives in hex. */
export const innerLines = (line) => lines({ value: Buffer.from(line, 'hex') });

/** A chain with two probes, `a` and `b`, of 100 MAS each. The helpers work on `a`. */
export function setUp(options?) {
  const chain = new MassaChain(options);
  const [a, b] = [0, 1].map(() => chain.deploy(probe, { coins: 100n * MAS }));
  const attempt = (...steps) => chain.tryCall(a, 'run', script(...steps));
  return {
    chain,
    a,
    b,
    user: chain.accounts[0].address,
    attempt,
    run: (...steps) => lines(chain.call(a, 'run', script(...steps))),
    fates: () => chain.messages().map(({ fate }) => fate),
    emitted: () => chain.events({ isError: false }).map(({ data }) => data),
  };
}

/** A `send_message` step whose handler runs `steps`. Slots are `[period, thread]`. */
export function message(target, steps = [], options = {}) {
  const {
    name = 'run',
    start = [0, 0],
    end = [1_000, 0],
    gas = 10_000_000,
    fee = 0,
    coins = 0,
    trigger = ['', ''],
  } = options;
  return [
    'send_message',
    target,
    name,
    ...start,
    ...end,
    gas,
    fee,
    coins,
    script(...steps),
    ...trigger,
  ];
}

/** A `deferred_call_register` step whose handler runs `steps`. */
export function booking(target, steps = [], { slot = [50, 0], gas = 10_000_000, coins = 0 } = {}) {
  return ['deferred_call_register', target, 'run', ...slot, gas, script(...steps), coins];
}

export const say = (text) => ['generate_event', text];

export function advanceTo(chain, period, thread) {
  chain.advanceTo(chain.genesisTimeMs + 16_000 * period + 500 * thread);
}
