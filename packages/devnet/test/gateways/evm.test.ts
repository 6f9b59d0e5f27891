import { describeGatewayBehaviour } from './behaviour.ts';
import { startEvmFixture } from './evm-fixture.ts';

describeGatewayBehaviour('TrestleGateway', (valset) => startEvmFixture('trestle', valset));
describeGatewayBehaviour("Router's Gateway", (valset) => startEvmFixture('router', valset), {
  isRouter: true,
});
