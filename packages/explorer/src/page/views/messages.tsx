import { useEffect, useRef } from 'react';

import type { MessageView, Views } from '../../api.ts';
import { formatCount, shortened } from '../../format.ts';
import { useView } from '../client.ts';
import { useHref, useNetwork } from '../context.ts';
import { Icon } from '../parts/icon.tsx';
import { Card, type Column, Pager, Table } from '../parts/layout.tsx';
import { Content, Status, Way } from '../parts/message.tsx';
import { Callout, Empty, Loaded } from '../parts/states.tsx';
import { When } from '../parts/values.tsx';
import { go, type Query, useRoute } from '../route.ts';

const PAGE_MESSAGES = '25';
const STATES = {
  queued: 'Queued',
  submitted: 'Submitted',
  confirming: 'Confirming',
  waiting: 'Waiting',
  blocked: 'Blocked',
  settled: 'Settled',
} satisfies Record<MessageView['state'], string>;

export function MessagesView() {
  const { query } = useRoute();
  const { text, state, result, from, to, cursor } = query;
  const filters = { text, state, result, from, to };
  const page = useView('messages', { ...filters, cursor, limit: PAGE_MESSAGES });
  const { data: summary } = useView('summary');
  const { notice, local } = useNetwork();
  const href = useHref();

  const columns: Column<MessageView>[] = [
    {
      title: 'Message',
      cell: ({ id }) => (
        <a className="row-link mono" href={href('messages', id)}>
          {id}
        </a>
      ),
    },
    { title: 'Status', cell: (message) => <Status of={message} /> },
    { title: 'Way', cell: (message) => <Way of={message} /> },
    {
      title: 'Sender',
      cell: ({ from }) => from.app ?? <span className="mono">{shortened(from.address ?? '')}</span>,
    },
    { title: 'Content', cell: (message) => <Content of={message} /> },
    { title: 'Sent', cell: ({ sentSec }) => <When sec={sentSec} />, isNumeric: true },
  ];
  const empty = Object.values({ ...filters, cursor }).some(Boolean) ? (
    <Empty title="No message matches.">
      Search for a whole transaction, address or id such as 31337:5. A message appears once it is
      final on its source chain. <a href={href('messages')}>Show all messages</a>
    </Empty>
  ) : (
    <Empty title="No messages yet.">
      {local ? 'Press “Send a transfer” above, or run ' : 'Send one with '}
      <code>trestle send</code>. It appears here once it is final on its source chain.
    </Empty>
  );

  return (
    <>
      <div className="heading">
        <h1>Messages</h1>
        <Search text={text} />
      </div>
      {notice && (
        <Callout tone="plain" title="No courier is connected.">
          {notice}
        </Callout>
      )}
      {summary?.troubles.slice(0, 3).map(({ task, error, hint }) => (
        <Callout key={task} tone="warn" title={`The relayer cannot ${task}.`}>
          {error} {hint}
        </Callout>
      ))}
      <Card>
        <Filters filters={filters} counts={summary?.counts} />
        <Loaded from={page}>
          {({ messages, next }) =>
            messages.length === 0 ? (
              empty
            ) : (
              <>
                <Table rows={messages} columns={columns} keyOf={({ id }) => id} />
                <Pager field="cursor" next={next} />
              </>
            )
          }
        </Loaded>
      </Card>
    </>
  );
}

function Search({ text = '' }: { text?: string }) {
  const route = useRoute();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current) input.current.value = text;
  }, [text]);
  useEffect(() => {
    const focusOnSlash = (event: KeyboardEvent) => {
      if (event.key !== '/' || document.activeElement?.matches('input, select')) return;
      event.preventDefault();
      input.current?.select();
      input.current?.focus();
    };
    addEventListener('keydown', focusOnSlash);
    return () => removeEventListener('keydown', focusOnSlash);
  }, []);

  return (
    <form
      className="search"
      role="search"
      onSubmit={(event) => {
        event.preventDefault();
        go({ ...route, query: { text: input.current?.value.trim() } });
      }}
    >
      <Icon name="search" />
      <input
        ref={input}
        type="search"

        maxLength={200}
        aria-label="Search"
        placeholder="Transaction, address or message id"
        spellCheck={false}
      />
      <kbd aria-hidden>/</kbd>
    </form>
  );
}

function Filters({ filters, counts }: { filters: Query; counts?: Views['summary']['counts'] }) {
  const [route, href, { chains }] = [useRoute(), useHref(), useNetwork()];
  const tab = (label: string, { state, result }: Query, count?: number) => (
    <a
      key={label}
      href={href('messages', undefined, { ...filters, state, result })}
      aria-current={filters.state === state && filters.result === result}
    >
      {label} {count !== undefined && <span>{formatCount(count)}</span>}
    </a>
  );
  const chooseChain = (side: 'from' | 'to', label: string) => (
    <select
      aria-label={label}
      value={filters[side] ?? ''}
      onChange={({ target }) => go({ ...route, query: { ...filters, [side]: target.value } })}
    >
      <option value="">{label} any chain</option>
      {chains.map(({ name }) => (
        <option key={name} value={name}>
          {label} {name}
        </option>
      ))}
    </select>
  );

  return (
    <div className="filters">
      <nav className="tabs" aria-label="States">
        {tab('All', {}, counts && Object.values(counts).reduce((sum, count) => sum + count, 0))}
        {Object.entries(STATES).map(([state, label]) =>
          tab(label, { state }, counts?.[state as keyof typeof STATES]),
        )}
        {tab('Failed', { result: 'failed' })}
      </nav>
      <div className="pair">
        {chooseChain('from', 'From')}
        {chooseChain('to', 'To')}
      </div>
    </div>
  );
}
