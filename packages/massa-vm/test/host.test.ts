import { Account } from '@massalabs/massa-web3';
import { concat, getBytes, hashMessage, keccak256, N, sha256, toBeHex, Wallet } from 'ethers';
import { describe, expect, test } from 'vitest';

import { nextRandom } from '../src/execution/random.ts';
import { MAS, testAccount } from '../src/index.ts';
import { hex, innerLines, lines, probe, say, setUp } from './probe.ts';
import { script } from './script.ts';

const BYTE = 100_000n;
const stranger = testAccount(99).address;

describe('storage', () => {
  test('entries are set, appended to, listed in order and deleted', () => {
    const { run } = setUp();
    run(
      ['set_data', 'kb', ''],
      ['set_data', 'ka', 'x'],
      ['set_data', 'z', '1'],
      ['append_data', 'ka', 'y'],
    );
    expect(
      run(
        ['get_data', 'ka'],
        ['has_data', 'kb'],
        ['has_data', 'k'],
        ['get_keys', 'k'],
        ['get_keys', 'none'],
      ),
    ).toEqual([hex('xy'), 'true', 'false', `0200000002${hex('ka')}02${hex('kb')}`, '']);
    expect(run(['delete_data', 'ka'], ['has_data', 'ka'])[1]).toBe('false');
  });

  test('the contract pays for each byte and gets it back, and the sender pays nothing', () => {
    const { chain, a, user, run } = setUp();
    const before = chain.balanceOf(user);
    run(['set_data', 'key', 'value']);
    expect(chain.balanceOf(a)).toBe(100n * MAS - (4n + 3n + 5n) * BYTE);
    run(['set_data', 'key', 'v']);
    expect(chain.balanceOf(a)).toBe(100n * MAS - (4n + 3n + 1n) * BYTE);
    run(['delete_data', 'key']);
    expect([chain.balanceOf(a), chain.balanceOf(user)]).toEqual([100n * MAS, before]);
  });

  test('a contract that cannot pay is told how much it lacks', () => {
    const { chain, a, attempt } = setUp();
    chain.setBalance(a, 0n);
    expect(attempt(['set_data', 'k', 'v'.repeat(118)]).cause).toContain(
      'contract needs 0.0123 MAS more for storage',
    );
  });

  test.each(['get_data', 'delete_data', 'append_data'])(
    '%s fails on an absent key, and names it',
    (name) => {
      expect(setUp().attempt([name, 'absent', ''])).toAbortWith('no storage entry "absent"');
    },
  );

  test('a key has 1 to 255 bytes, and a value up to 10,000,000', () => {
    const { chain, a, run, attempt } = setUp();
    run(['set_data', 'k'.repeat(255), '']);
    expect(attempt(['set_data', 'k'.repeat(256), ''])).toAbortWith('key length is 256');
    expect(attempt(['set_data', '', ''])).toAbortWith('key length is 0');
    chain.setStorage(a, 'big', new Uint8Array(9_999_999));
    run(['append_data', 'big', 'x']);
    expect(attempt(['append_data', 'big', 'x'])).toAbortWith('value length is 10000001');
  });

  test('a listing holds up to 100,000 keys', () => {
    const { chain, a, attempt } = setUp();
    for (let index = 0; index <= 100_000; index++) chain.setStorage(a, `${index}`, '');
    expect(attempt(['get_keys', ''])).toAbortWith('Too many entries');
    expect(attempt(['get_keys', '9999']).error).toBeUndefined();
  });

  test('any address can be read, and only an owned one written', () => {
    const { chain, b, run, attempt } = setUp();
    chain.setStorage(b, 'k', 'v');
    expect(
      run(
        ['get_data_for', b, 'k'],
        ['has_data_for', b, 'k'],
        ['has_data_for', stranger, 'k'],
        ['get_keys_for', b, ''],
      ),
    ).toEqual([hex('v'), 'true', 'false', `0100000001${hex('k')}`]);
    expect(attempt(['get_keys_for', stranger, ''])).toAbortWith('does not exist');
    for (const step of [
      ['set_data_for', b, 'k', 'w'],
      ['append_data_for', b, 'k', 'w'],
      ['delete_data_for', b, 'k'],
      ['set_bytecode_for', b, 'code'],
      ['transfer_coins_for', b, stranger, MAS],
    ])
      expect(attempt(step)).toAbortWith('is not allowed in this context');
  });
});

describe('contracts', () => {
  test('a frame owns what it creates, pays for it, and loses it on return', () => {
    const { chain, a, b, run, attempt } = setUp();
    const [child, owned] = run(
      ['create_sc', 'junk'],
      ['get_owned_addresses'],
      ['set_data_for', '$', 'k', 'v'],
      ['append_data_for', '$', 'k', 'w'],
      ['set_data_for', '$', 'gone', ''],
      ['delete_data_for', '$', 'gone'],
      ['set_bytecode_for', '$', 'other'],
      ['transfer_coins', '$', 5],
      ['transfer_coins_for', '$', b, 2],
    );
    expect(JSON.parse(owned)).toEqual([a, child]);
    expect([
      hex(chain.storage(child, 'k')),
      chain.storageKeys(child).length,
      chain.balanceOf(child),
    ]).toEqual([hex('vw'), 1, 3n]);
    expect(chain.balanceOf(a)).toBe(100n * MAS - MAS / 1_000n - (5n + 7n) * BYTE - 5n);
    expect(run(['get_bytecode_for', child])).toEqual([hex('other')]);
    expect(attempt(['set_data_for', child, 'k', ''])).toAbortWith('not allowed');
    expect(attempt(['call', child, 'run', '', 0])).toAbortWith('not valid WebAssembly');
    expect(attempt(['function_exists', child, 'run'])).toAbortWith('not valid WebAssembly');
  });

  test('a running instance keeps its code when it sets another', () => {
    const { chain, a, run } = setUp();
    expect(run(['set_bytecode', 'new'], ['get_bytecode'])[1]).toBe(hex('new'));
    expect(chain.balanceOf(a)).toBe(100n * MAS + BigInt(probe.length - 3) * BYTE);
  });

  test('a call has its own frame and coins, and a local call shares them', () => {
    const { a, b, user, run } = setUp();
    const look = script(
      ['get_call_stack'],
      ['get_call_coins'],
      ['get_balance'],
      ['caller_has_write_access'],
    );
    const [remote, local, given, self] = run(
      ['call', b, 'run', look, 7],
      ['local_call', b, 'run', look],
      ['local_execution', probe, 'run', look],
      ['call', a, 'run', look, 0],
    ).map(innerLines);
    expect(remote).toEqual([JSON.stringify([user, a, b]), '7', `${100n * MAS + 7n}`, 'false']);
    expect(local).toEqual([JSON.stringify([user, a]), '0', `${100n * MAS - 7n}`, 'false']);
    expect(given).toEqual(local);
    expect(self[3]).toBe('true');
    expect(run(['function_exists', b, 'run'], ['function_exists', b, 'memory'])).toEqual([
      'true',
      'false',
    ]);
  });

  test.each(['call', 'local_call'])('%s nests 25 deep and no more', (name) => {
    const { a, attempt } = setUp();
    const nest = (depth) =>
      depth
        ? [[name, a, 'constructor', script(...nest(depth - 1)), ...(name === 'call' ? [0] : [])]]
        : [];
    expect(attempt(...nest(25)).error).toBeUndefined();
    expect(attempt(...nest(26))).toAbortWith(
      'VM Error in CallSC context: Depth error: recursion depth limit reached',
    );
  });

  test("only an ExecuteSC's own frame reads the operation's datastore", () => {
    const { chain, a, user, attempt } = setUp();
    const execute = (...steps) =>
      chain
        .execute(probe, {
          datastore: [
            ['script', script(...steps)],
            ['k', 'v'],
          ],
        })
        .trace.prints[0].split('\n');
    const steps = [
      ['get_op_keys'],
      ['get_op_keys_prefix', 'k'],
      ['has_op_key', 'k'],
      ['has_op_key', 'x'],
      ['get_op_data', 'k'],
    ];
    expect(execute(...steps, ['get_call_stack'])).toEqual([
      `0200000001${hex('k')}06${hex('script')}`,
      `0100000001${hex('k')}`,
      '01',
      '00',
      hex('v'),
      `["${user}"]`,
    ]);
    for (const step of steps) expect(attempt(step)).toAbortWith('No datastore in stack');
    expect(() => execute(['get_op_data', 'x'])).toAbortWith('Unknown key');
    expect(() => execute(['call', a, 'run', script(['get_op_keys']), 0])).toAbortWith(
      'No datastore in stack',
    );
    expect(() => execute(['set_bytecode', 'x'])).toAbortWith('not a smart contract address');
  });
});

describe('coins and context', () => {
  test('a new account costs its recipient 0.001 MAS, and a contract must exist', () => {
    const { run, attempt } = setUp();
    expect(attempt(['transfer_coins', stranger, 999_999])).toAbortWith('insufficient amount');
    expect(
      run(
        ['get_balance_for', stranger],
        ['transfer_coins', stranger, 1_000_005],
        ['get_balance_for', stranger],
      ),
    ).toEqual(['0', '', '5']);
    expect(attempt(['transfer_coins', stranger.replace('AU', 'AS'), MAS])).toAbortWith(
      'non-existing smart contract',
    );
    expect(attempt(['transfer_coins', stranger, 2n ** 63n])).toAbortWith('negative');
    expect(attempt(['transfer_coins', 'AUnonsense', 1])).toAbortWith('address parsing error');
  });

  test('the clock, chain id and operation are those of the slot', () => {
    const { chain, a } = setUp({ chainId: 77_658_377, genesisTimeMs: 1_000 });
    const steps = [
      'get_current_period',
      'get_current_thread',
      'get_time',
      'Date.now',
      'chain_id',
      'get_origin_operation_id',
    ].map((name) => [name]);
    const receipt = chain.call(a, 'run', script(...steps));
    const [{ period }, { thread }] = [chain.slot, chain.accounts[0]];
    const time = 1_000 + 16_000 * period + 500 * thread;
    expect(lines(receipt)).toEqual(
      [period, thread, time, time, 77_658_377, receipt.operationId].map(String),
    );
    expect(lines(chain.read(a, 'run', script(...steps)))[5]).toBe('');
  });

  test('gas only goes down, through nested calls too', () => {
    const { b, run } = setUp();
    const [first, inner, last] = run(
      ['get_remaining_gas'],
      ['call', b, 'run', script(['get_remaining_gas']), 0],
      ['get_remaining_gas'],
    );
    const figures = [4_294_167_295, first, innerLines(inner)[0], last].map(Number);
    expect(figures).toEqual([...new Set(figures)].sort((x, y) => y - x));
  });

  test('random numbers are xoshiro256++, and the same on the same chain', () => {
    let state = [1n, 2n, 3n, 4n];
    const next = (value) => (([value, state] = nextRandom(state)), value);
    // The reference implementation's first outputs for this seed.
    expect([next(), next(), next(), next()]).toEqual([
      41943041n,
      58720359n,
      3588806011781223n,
      3591011842654386n,
    ]);
    const draw = () => setUp().run(['unsafe_random'], ['unsafe_random'], ['seed']);
    const [first, second, thousandths] = draw();
    expect(draw()).toEqual([first, second, thousandths]);
    expect(first).not.toBe(second);
    expect(Number(thousandths)).toBeLessThan(1_000);
  });
});

describe('events and failure', () => {
  test('an event has 1,024 UTF-8 bytes, and an execution 25 events with its nested calls', () => {
    const { b, attempt } = setUp();
    expect(attempt(say('é'.repeat(512)))).toEmit('é'.repeat(512));
    expect(attempt(say(`${'é'.repeat(512)}x`))).toAbortWith('1025 bytes');
    const many = Array(24).fill(say('x'));
    expect(attempt(...many, say('x')).error).toBeUndefined();
    expect(
      attempt(...many, ['call', b, 'run', script(say('x'), ['console.log', 'x']), 0]),
    ).toAbortWith('Too many event');
  });

  test('console and trace emit events, and print does not', () => {
    const logs = ['log', 'info', 'warn', 'error', 'debug'].map((level) => [
      `console.${level}`,
      'hi',
    ]);
    const { events, trace } = setUp().attempt(
      ...logs,
      ['trace', 't', 2],
      ['trace', 't', 0],
      ['print', 'quiet'],
    );
    expect(events.map(({ data }) => data)).toEqual([
      'LOG | hi',
      'INFO | hi',
      'WARN | hi',
      'ERROR | hi',
      'DEBUG | hi',
      'msg: t, a0: 1.5, a1: 1000000000000000000000',
      't',
    ]);
    expect(trace.prints).toEqual(['quiet']);
  });

  test('a failure undoes all but its events, which stay flagged', () => {
    const { chain, a, b, user, attempt } = setUp();
    const { events, operationId } = attempt(['set_data', 'k', 'v'], say('before'), [
      'call',
      b,
      'run',
      script(['abort', 'no']),
      5,
    ]);
    expect([chain.storage(a, 'k'), chain.balanceOf(b)]).toEqual([undefined, 100n * MAS]);
    expect(chain.events({ isError: true })).toEqual(events);
    expect(events.map(({ context }) => context.call_stack)).toEqual([
      [user, a],
      [user, a, b],
    ]);
    expect(JSON.parse(events[1].data).massa_execution_error).toMatch(
      new RegExp(
        `^Runtime error: runtime error when executing operation ${operationId}: VM Error in CallSC context: Depth error: Runtime error: error: no at .*probe.ts:\\d+ col: \\d+$`,
      ),
    );
    expect(attempt(['abort', 'x'.repeat(2_000)]).events[0].data).toHaveLength(1_024);
    expect(attempt(['process.exit', 0])).toAbortWith('exit with code: 0');
  });
});

describe('cryptography', () => {
  test('hashes', () => {
    expect(setUp().run(['hash', ''], ['hash_sha256', 'abc'], ['keccak256_hash', 'abc'])).toEqual([
      'af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262',
      sha256(Buffer.from('abc')).slice(2),
      keccak256(Buffer.from('abc')).slice(2),
    ]);
  });

  test("keys, addresses and signatures agree with massa-web3's", async () => {
    const { a, run, attempt } = setUp();
    const account = await Account.fromPrivateKey(testAccount(3).secretKey);
    const [key, address, signature] = [
      account.publicKey,
      account.address,
      await account.sign(Buffer.from('hi')),
    ].map(String);
    expect(
      run(
        ['signature_verify', 'hi', signature, key],
        ['signature_verify', 'ho', signature, key],
        ['signature_verify', 'hi', 'junk', key],
      ),
    ).toEqual(['true', 'false', 'false']);
    expect(
      run(
        ['address_from_public_key', key],
        ['validate_address', address],
        ['validate_address', `${address}1`],
        ['is_address_eoa', address],
        ['is_address_eoa', a],
      ),
    ).toEqual([address, 'true', 'false', 'true', 'false']);
    expect(attempt(['address_from_public_key', 'Pjunk'])).toAbortWith('not a public key');
  });

  const { signingKey, address } = new Wallet(toBeHex(7, 32));
  const digest = getBytes(hashMessage('hi'));
  const signature = signingKey.sign(digest);
  const [signed, key] = [signature.serialized, signingKey.publicKey].map((text) => getBytes(text));

  test("EVM recovery and verification agree with ethers'", () => {
    const { run } = setUp();
    expect(
      run(
        ['evm_get_pubkey_from_signature', digest, signed],
        ['evm_signature_verify', 'hi', signed, key],
        ['evm_signature_verify', 'ho', signed, key],
      ),
    ).toEqual([hex(key), 'true', 'false']);
    for (const form of [key, key.subarray(1), getBytes(signingKey.compressedPublicKey)]) {
      expect(run(['evm_get_address_from_pubkey', form])).toEqual([address.slice(2).toLowerCase()]);
    }
  });

  test.each([
    ['v = 0', digest, signed.with(64, 0)],
    [
      'high s',
      digest,
      getBytes(concat([signature.r, toBeHex(N - BigInt(signature.s), 32), '0x1b'])),
    ],
    ['signature length', digest, signed.subarray(1)],
    ['32 bytes', digest.subarray(1), signed],
  ])('EVM recovery aborts: %s', (reason, hash, bytes) => {
    expect(setUp().attempt(['evm_get_pubkey_from_signature', hash, bytes])).toAbortWith(reason);
  });
});
