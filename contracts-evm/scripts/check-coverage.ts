import { readFile } from 'node:fs/promises';

const REQUIRED_PERCENT = 95;

const records = (await readFile('coverage/lcov.info', 'utf8'))
  .split('end_of_record')
  .filter((record) => /^SF:/m.test(record) && !/^SF:.*contracts[\\/]mocks[\\/]/m.test(record));

const total = (field: string): number =>
  records.reduce(
    (sum, record) => sum + Number(new RegExp(`^${field}:(\\d+)`, 'm').exec(record)?.[1]),
    0,
  );

const [hit, found] = [total('LH'), total('LF')];
const percent = (100 * hit) / found;
console.log(`Solidity line coverage: ${percent.toFixed(1)}% (${hit} of ${found}), mocks left out.`);

// Written this way round so that an empty or unreadable report fails too.
if (!(percent >= REQUIRED_PERCENT)) {
  console.error(
    `${REQUIRED_PERCENT}% is required. coverage/html/index.html shows the lines never run.`,
  );
  process.exitCode = 1;
}
