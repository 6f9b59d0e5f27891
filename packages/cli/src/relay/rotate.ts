import { rotateValidators } from '@trestle/relayer';

import { type Output, table } from '../output.ts';
import { type RelayFlags, RelaySetup } from './setup.ts';

export interface RotateOptions extends RelayFlags {
  dryRun?: boolean;
}

export async function rotate(options: RotateOptions, output: Output): Promise<void> {
  using setup = await RelaySetup.load(options);
  const { config, keys } = setup.project;
  const gateways = await rotateValidators({
    network: setup.network(),
    validators: setup.validators(),
    next: config.valset,
    dryRun: options.dryRun,
    accountOn: async (node) => node.account(await keys(setup.chainNamed(node.name))),
  });

  const rows = gateways.map(({ chain, gateway, changed, valsetNonce, transactionId }) => {
    const change = transactionId ? `rotated in ${transactionId}` : 'would rotate';
    return [
      chain,
      gateway,
      `set ${valsetNonce}`,
      changed ? change : 'has these validators already',
    ];
  });
  output.result({ gateways }, table(rows));
}
