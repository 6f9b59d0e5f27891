import type { ReactNode } from 'react';

import { hrefOf, useRoute } from '../route.ts';
import { Icon } from './icon.tsx';

export function Card({
  title,
  aside,
  children,
}: {
  title?: ReactNode;
  aside?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="card">
      {title && (
        <header>
          <h2>{title}</h2>
          {aside}
        </header>
      )}
      {children}
    </section>
  );
}

export function Back({ href, children }: { href: string; children: string }) {
  return (
    <a className="back" href={href}>
      <Icon name="back" />
      {children}
    </a>
  );
}

/** Labelled values. One with nothing to show is left out. */
export function Facts({
  of,
  className = 'facts',
}: {
  of: Record<string, ReactNode>;
  className?: 'facts' | 'figures';
}) {
  return (
    <dl className={className}>
      {Object.entries(of).map(([label, value]) =>
        value === undefined || value === false || value === '' ? null : (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ),
      )}
    </dl>
  );
}

export interface Column<Row> {
  title: string;
  cell: (row: Row) => ReactNode;
  isNumeric?: boolean;
}

/** On a narrow screen each row becomes a block, with the titles as labels. */
export function Table<Row>({
  rows,
  columns,
  keyOf,
}: {
  rows: Row[];
  columns: Column<Row>[];
  keyOf: (row: Row) => string | number;
}) {
  const classOf = ({ isNumeric }: Column<Row>) => (isNumeric ? 'numeric' : undefined);
  return (
    <div className="table">
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column.title} scope="col" className={classOf(column)}>
                {column.title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {columns.map((column) => (
                <td key={column.title} data-label={column.title} className={classOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Pages by the query's `field`, so that a page can be linked to. */
export function Pager({
  field,
  next,
  labels = ['Newest', 'Older'],
}: {
  field: string;
  next?: string;
  labels?: [string, string];
}) {
  const route = useRoute();
  const at = (cursor?: string) => hrefOf({ ...route, query: { ...route.query, [field]: cursor } });
  if (!route.query[field] && !next) return null;
  return (
    <footer className="pager">
      {route.query[field] && (
        <a className="button" href={at()}>
          {labels[0]}
        </a>
      )}
      {next && (
        <a className="button" href={at(next)}>
          {labels[1]} <Icon name="arrow" />
        </a>
      )}
    </footer>
  );
}
