import { describeGatewayBehaviour } from './behaviour.ts';
import { startMassaFixture } from './massa-fixture.ts';

describeGatewayBehaviour('the Massa gateway', startMassaFixture);
