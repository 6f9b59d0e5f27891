import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';

import { act, type Failure, usePolled, useView } from './client.ts';
import { type Network, NetworkContext } from './context.ts';
import { Controls } from './parts/controls.tsx';
import { Header, SECTIONS } from './parts/header.tsx';
import { Callout, Empty, Loaded } from './parts/states.tsx';
import { type Report, Toast } from './parts/toast.tsx';
import { hrefOf, type Route, useRoute } from './route.ts';
import { CallView } from './views/call.tsx';
import { MessageView } from './views/message.tsx';
import { MessagesView } from './views/messages.tsx';
import { NetworkView } from './views/network.tsx';
import { PayrollView } from './views/payroll.tsx';
import { SchedulesView } from './views/schedules.tsx';

export function App() {
  const route = useRoute();
  const networks = usePolled<{ name: string }[]>('networks');
  const names = networks.data?.map(({ name }) => name) ?? [];
  const [first] = names;

  useEffect(() => {
    if (!route.network && first) location.replace(hrefOf({ network: first, section: 'messages' }));
    const title = [route.id, SECTIONS.get(route.section), route.network, 'Trestle Explorer'];
    document.title = title.filter(Boolean).join(' · ');
  }, [route, first]);

  if (names.includes(route.network)) return <NetworkPage key={route.network} networks={names} />;
  return (
    <>
      <Header networks={names} connection={networks.error ? 'lost' : 'connecting'} />
      <main>
        <Loaded from={networks}>
          {() =>
            route.network && (
              <Empty title={`This explorer has no network named ${route.network}.`}>
                <a href={hrefOf({ ...route, network: first ?? '' })}>
                  Open the same view on {first}
                </a>
              </Empty>
            )
          }
        </Loaded>
      </main>
    </>
  );
}

function NetworkPage({ networks }: { networks: string[] }) {
  const route = useRoute();
  const overview = useView('overview');
  const [report, setReport] = useState<Report>();
  const [isBusy, setBusy] = useState(false);
  const main = useRef<HTMLElement>(null);
  const seenMs = useMemo(() => performance.now(), [overview.data]);

  const run: Network['run'] = (name, body) => {
    setBusy(true);
    const done = act(route.network, name, body).finally(() => setBusy(false));
    // A dialog shows its own failure.
    const hasDialog = () => document.querySelector('dialog[open]') !== null;
    done.then(setReport, (failure: Failure) => setReport(hasDialog() ? undefined : { failure }));
    return done;
  };

  // As after a page load, the keyboard and a screen reader start from the new view.
  const place = `${route.section}/${route.id}`;
  const shownPlace = useRef(place);
  useEffect(() => {
    if (shownPlace.current === place) return;
    shownPlace.current = place;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place]);

  const { data, error } = overview;
  return (
    <NetworkContext value={data && { ...data, seenMs, isBusy, run }}>
      <button className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Header networks={networks} connection={error ? 'lost' : data ? 'live' : 'connecting'} />
      {data?.local && <Controls />}
      <main ref={main} tabIndex={-1}>
        {data && error && (
          <Callout tone="bad" title="Disconnected. This is what was last seen.">
            {error.message} {error.hint}
          </Callout>
        )}
        {data ? viewOf(route) : <Loaded from={overview}>{() => null}</Loaded>}
      </main>
      <Toast report={report} onClose={() => setReport(undefined)} />
    </NetworkContext>
  );
}

function viewOf({ network, section, id }: Route): ReactNode {
  if (section === 'messages') return id ? <MessageView id={id} /> : <MessagesView />;
  if (section === 'schedules') return id ? <CallView index={id} /> : <SchedulesView />;
  if (section === 'network') return <NetworkView />;
  if (section === 'payroll') return <PayrollView />;
  return (
    <Empty title="There is no such view.">
      <a href={hrefOf({ network, section: 'messages' })}>Go to the messages</a>
    </Empty>
  );
}
