/** Each has a folder in packages/cli/templates. */
export const TEMPLATES = {
  token: 'a token that moves between Massa and EVM chains',
  payroll: 'salaries that stream and pay themselves',
  read: 'a Massa contract that reads an EVM contract',
  scheduler: 'a contract that runs by itself, on Massa alone',
  dapp: 'your own message between Massa and an EVM chain',
  reactor: "provable random numbers through Reactor's send and execute",
  treasury: 'a hub on Massa that commands a vault on an EVM chain',
  'station-plugin': 'a Massa Station plugin for a contract',
} as const;

export type Template = keyof typeof TEMPLATES;
