import { InputError } from '@trestle/protocol';

import type { Chain } from '../connect.ts';
import { MassaGatewayPort } from './massa.ts';
import type { GatewayLocation, GatewayPort } from './port.ts';
import { RouterGatewayPort } from './router.ts';
import { TrestleGatewayPort } from './trestle.ts';

/** Sends no request: the first call does. */
export function connectGateway(chain: Chain, location: GatewayLocation): GatewayPort {
  if (chain.kind === 'evm' && location.kind === 'trestle')
    return new TrestleGatewayPort(chain, location);
  if (chain.kind === 'evm' && location.kind === 'router')
    return new RouterGatewayPort(chain, location);
  if (chain.kind === 'massa' && location.kind === 'massa')
    return new MassaGatewayPort(chain, location);
  throw new InputError(
    `A ${location.kind} gateway cannot be on ${chain.name}, whose kind is ${chain.kind}.`,
    {
      hint: 'EVM chains take "trestle" or "router", and Massa takes "massa".',
    },
  );
}
