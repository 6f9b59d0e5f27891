import type { Finding, Supply, Topology } from '../../api.ts';
import { formatCount, ratioOf } from '../../format.ts';
import { useView } from '../client.ts';
import { Diagram } from '../parts/diagram.tsx';
import { Card, type Column, Table } from '../parts/layout.tsx';
import { Badge, Empty, Loaded } from '../parts/states.tsx';
import { Amount, Chain, useChainColour } from '../parts/values.tsx';

const FINDINGS: Column<Finding>[] = [
  { title: 'Chain', cell: ({ chain }) => <Chain name={chain} /> },
  { title: 'Contract', cell: ({ contract }) => contract },
  { title: 'Field', cell: ({ field }) => field },
  {
    title: 'Expected',
    cell: ({ expected }) => <span className="mono wrap">{expected || 'none'}</span>,
  },
  { title: 'Actual', cell: ({ actual }) => <span className="mono wrap">{actual || 'none'}</span> },
  { title: 'Next step', cell: ({ hint }) => hint && <span className="prose">{hint}</span> },
];

export function NetworkView() {
  const [topology, supplies] = [useView('topology'), useView('supplies')];
  return (
    <>
      <div className="heading">
        <h1>Network</h1>
      </div>
      <Loaded from={topology}>{(found) => <Contracts {...found} />}</Loaded>
      <Loaded from={supplies}>
        {(found) => found.map((supply) => <SupplyCard key={supply.app} {...supply} />)}
      </Loaded>
    </>
  );
}

function Contracts(topology: Topology) {
  const { chains, findings, checked } = topology;
  if (chains.every(({ contracts }) => contracts.length === 0)) {
    return (
      <Card>
        <Empty title="Nothing is deployed.">
          Run <code>trestle deploy</code>.
        </Empty>
      </Card>
    );
  }
  const verdict =
    findings.length > 0 ? (
      <Badge tone="bad">
        {findings.length === 1 ? '1 difference' : `${findings.length} differences`}
      </Badge>
    ) : (
      <Badge tone="good">{checked === 'config' ? 'Matches the config' : 'Peers match'}</Badge>
    );
  return (
    <>
      <Card title="Contracts and peers" aside={verdict}>
        <Diagram {...topology} />
        <p className="note">
          A line joins two peers. Red marks drift.{' '}
          {checked === 'peers' && (
            <>
              Only peers are compared here: <code>trestle check</code> compares the whole config.
            </>
          )}
        </p>
      </Card>
      {findings.length > 0 && (
        <Card title="Drift">
          <Table
            rows={findings}
            columns={FINDINGS}
            keyOf={({ chain, contract, field }) => `${chain}.${contract}.${field}`}
          />
        </Card>
      )}
    </>
  );
}

function SupplyCard(supply: Supply) {
  const { app, symbol, chains, lockboxes, inFlight } = supply;
  const colourOf = useChainColour();
  const parts = [...chains.map(({ amount }) => amount), inFlight?.amount];
  const total = parts.reduce((sum, amount) => sum + BigInt(amount ?? 0), 0n);
  const isWhole = !parts.includes(undefined) && !inFlight?.isPartial;
  const shown = (amount?: string, decimals = supply.decimals) =>
    amount === undefined ? (
      <span className="muted">no answer</span>
    ) : (
      <Amount of={amount} unit={{ symbol, decimals }} />
    );

  return (
    <Card
      title={
        <>
          Supply of {symbol} <span className="muted">{app}</span>
        </>
      }
      aside={
        <span>
          {isWhole ? '' : 'At least '}
          {shown(String(total))}
        </span>
      }
    >
      <div className="share" aria-hidden>
        {chains.map(
          ({ chain, amount = '0' }) =>
            amount !== '0' && (
              <i
                key={chain}
                className={colourOf(chain)}
                style={{ flexGrow: ratioOf(amount, total) * 100 }}
              />
            ),
        )}
        {inFlight && inFlight.amount !== '0' && (
          <i style={{ flexGrow: ratioOf(inFlight.amount, total) * 100 }} />
        )}
      </div>
      <dl className="figures">
        {chains.map(({ chain, amount }) => (
          <div key={chain}>
            <dt>
              <Chain name={chain} />
            </dt>
            <dd>{shown(amount)}</dd>
          </div>
        ))}
        <div>
          <dt>
            <span className="chain">In flight</span>
            {inFlight &&
              inFlight.transfers > 0 &&
              ` (${formatCount(inFlight.transfers)}${inFlight.isPartial ? ' or more' : ''})`}
          </dt>
          <dd>{shown(inFlight?.amount)}</dd>
        </div>
        {lockboxes.map(({ chain, amount, decimals }) => (
          <div key={chain}>
            <dt>Locked on {chain}</dt>
            <dd>{shown(amount, decimals)}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
