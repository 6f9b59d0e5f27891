import { InputError } from '@trestle/protocol';
import { expect, test } from 'vitest';

import { defineConfig, lockbox, presets, scheduledSender, xerc20 } from '../src/index.ts';
import local from '../trestle.config.ts';

const SECRET = `0x${'7a'.repeat(32)}`;
const ADDRESS = `0x${'12'.repeat(20)}`;
const { alpha } = local.input.chains;
const chain = (changes) => ({ chains: { alpha: { ...alpha, ...changes } }, apps: {} });
const token = (changes, others = {}) => ({
  apps: { token: xerc20({ name: 'A', symbol: 'A', ...changes }), ...others },
});
const box = { box: lockbox({ chain: 'alpha', token: ADDRESS, decimals: 6, peer: 'token' }) };

test.each([
  [{ netwrok: 'x' }, 'config: There is no setting "netwrok". Did you mean "network"?'],
  [{ network: '../x' }, 'network: Start a name with a letter'],
  [{ validators: undefined }, 'validators: Missing.'],
  [{ validators: [ADDRESS, ADDRESS] }, 'is listed twice'],
  [{ validators: [SECRET] }, 'validators.0.address: This value is not an EVM address.'],
  [{ owner: { massa: ADDRESS } }, 'owner.massa: "0x1212'],
  [{ keys: { evm: SECRET } }, 'keys.evm: Never write a key here.'],
  [{ keys: { evm: { env: SECRET } } }, 'keys.evm'],
  [{ chains: { alpha, twin: alpha }, apps: {} }, 'chains.twin.id: alpha has this id too.'],
  [chain({ rpc: 'ws://127.0.0.1' }), 'chains.alpha.rpc.0: Give a'],
  [chain({ gateway: 'massa' }), "chains.alpha.gateway: Give 'trestle', 'router', 'none'"],
  [chain({ sendFee: 0.1 }), 'chains.alpha.sendFee: Write an amount as text'],
  [{ apps: { token: xerc20 } }, 'apps.token: This is not an application.'],
  [
    token({ chains: ['alpah'] }),
    'apps.token.chains.0: There is no chain "alpah". Did you mean "alpha"?',
  ],
  [token({ decimal: 6 }), 'Did you mean "decimals"?'],
  [
    token({ initialSupply: { alpha: '1,000' } }),
    'apps.token.initialSupply.alpha.amount: The amount "1,000" is ambiguous',
  ],
  [token({ cap: '5', initialSupply: { alpha: '6' } }), 'more than the cap'],
  [
    token({ initialSupply: { massa: { amount: '1', to: ADDRESS } } }),
    'apps.token.initialSupply.massa.to',
  ],
  [token({ limit: { outbound: '1', per: { days: 1 } } }), 'apps.token.limit.inbound'],
  [token({ limit: { outbound: '1', inbound: '1', per: { day: 1 } } }), 'apps.token.limit.per'],
  [
    token({ securityModule: 'delay' }),
    'apps.token.securityModule: There is no application "delay".',
  ],
  [
    token({ chains: ['alpha'] }, { sender: scheduledSender({ token: 'token' }) }),
    'apps.sender.token: token is not on massa.',
  ],
  [token({ decimals: 6 }, box), 'both live on alpha'],
  [token({ chains: ['beta'] }, box), 'apps.box.peer: token has more decimals than the token.'],
  [
    token({ decimals: 6, chains: ['beta'], initialSupply: { beta: '1' } }, box),
    'A lockbox backs this token',
  ],
  [
    token(
      { decimals: 6, chains: ['massa'] },
      { ...box, second: lockbox({ chain: 'beta', token: ADDRESS, decimals: 6, peer: 'token' }) },
    ),
    'apps.second.peer: box backs token already',
  ],
])('a mistake is named by its path, and no key is repeated: %#', (changes, message) => {
  const define = () => defineConfig({ ...local.input, ...changes });
  expect(define).toThrow(InputError);
  expect(define).toThrow(message);
  expect(define).not.toThrow('7a7a');
});

test('a chain is local only with a development id and a loopback URL', () => {
  const isLocal = (changes) =>
    defineConfig({ ...local.input, ...chain(changes) }).chains.alpha.local;
  expect(isLocal({})).toBe(true);
  expect(
    [{ id: 1 }, { rpc: 'https://node.invalid' }, { rpc: [alpha.rpc, { env: 'URL' }] }].map(isLocal),
  ).toEqual([false, false, false]);
});

test('the presets make a config of distinct chains, none of them local', () => {
  const { chains } = defineConfig({ network: 'all', chains: presets, validators: [ADDRESS] });
  expect(Object.values(chains).map((one) => one.local)).toEqual(
    Object.keys(presets).map(() => false),
  );
});
