import type { ReactNode } from 'react';

import type { Loading } from '../client.ts';

export type Tone = 'good' | 'busy' | 'warn' | 'bad' | 'plain';

interface Titled {
  title: string;
  children?: ReactNode;
}

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }) {
  return <span className={`badge ${tone}`}>{children}</span>;
}

export function Callout({ tone, title, children }: Titled & { tone: Tone }) {
  return (
    <div className={`callout ${tone}`} role={tone === 'bad' ? 'alert' : 'note'}>
      <strong>{title}</strong>
      <div>{children}</div>
    </div>
  );
}

export function Empty({ title, children }: Titled) {
  return (
    <div className="empty">
      <strong>{title}</strong>
      <p>{children}</p>
    </div>
  );
}

/** Shows the data, or that it is coming, or why it is not. Data that has gone stale stays, and says so. */
export function Loaded<Data>({
  from,
  children,
}: {
  from: Loading<Data>;
  children: (data: Data) => ReactNode;
}) {
  const { data, error } = from;
  const isRefused = error !== undefined && error.status >= 400 && error.status < 500;
  if (data !== undefined && !isRefused) {
    return (
      <>
        {error && error.status !== 0 && (
          <Callout tone="warn" title="This may be out of date.">
            {error.message} {error.hint}
          </Callout>
        )}
        {children(data)}
      </>
    );
  }
  if (error) return <Empty title={error.message}>{error.hint}</Empty>;
  return (
    <div className="skeleton" role="progressbar" aria-label="Loading">
      <i />
      <i />
      <i />
    </div>
  );
}
