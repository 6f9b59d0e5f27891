import {
  defineConfig,
  localValidators,
  multiplication,
  plainToken,
  reactor,
  readCall,
  routerPay,
  scheduledSender,
  tokenFactory,
  treasury,
  xerc20,
} from '@trestle/deploy';

/** The local network, as `trestle dev` starts it. See docs/config.md. */
export default defineConfig({
  network: 'local',
  chains: {
    massa: { id: 'massa:77', rpc: 'http://127.0.0.1:33035' },
    alpha: { id: '31337', rpc: 'http://127.0.0.1:8545' },
    beta: { id: '31338', rpc: 'http://127.0.0.1:8546', gateway: 'router' },
  },
  validators: localValidators(3),
  apps: {
    token: xerc20({
      name: 'Trestle Token',
      symbol: 'TRS',
      initialSupply: { massa: '1_000_000', alpha: '1_000_000', beta: '1_000_000' },
    }),
    readCall: readCall(),
    multiplication: multiplication(),
    reactor: reactor(),
    scheduledSender: scheduledSender({ token: 'token' }),
    routerPay: routerPay({ token: 'token', funds: '25' }),
    dollar: plainToken({ name: 'Test Dollar', symbol: 'TUSD', decimals: 6, supply: '1_000_000' }),
    treasury: treasury({ token: 'token', asset: 'dollar' }),
    tokenFactory: tokenFactory(),
  },
});
