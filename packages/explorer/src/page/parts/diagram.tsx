import type { Place, Topology } from '../../api.ts';
import { shortened } from '../../format.ts';
import { useHref } from '../context.ts';
import { useChainColour } from './values.tsx';

const BOX = { width: 196, height: 44 };
const [LANE_PADDING, LANE_GAP, HEAD, ROW] = [14, 84, 56, 68];
const LANE_WIDTH = BOX.width + 2 * LANE_PADDING;
/** How far a link that passes other chains dips, which keeps it between two rows. */
const DIP = 20;
const MAX_LABEL_LENGTH = 22;

const clipped = (text: string) =>
  text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH - 1)}…` : text;
const leftOf = (column: number) => column * (LANE_WIDTH + LANE_GAP) + 1;

/** A column for each chain, a row for each application, and a line between peers. */
export function Diagram({ chains, links, findings }: Topology) {
  const [href, colourOf] = [useHref(), useChainColour()];
  const apps = [
    ...new Set([
      ...chains.flatMap(({ contracts }) => contracts.map(({ app }) => app)),
      ...findings.flatMap(({ contract }) => contract || []),
    ]),
  ];
  const [width, height] = [leftOf(chains.length) - LANE_GAP + 1, HEAD + apps.length * ROW];

  const cornerOf = ({ chain, app }: Place) => {
    const column = chains.findIndex(({ name }) => name === chain);
    return { column, x: leftOf(column) + LANE_PADDING, y: HEAD + apps.indexOf(app) * ROW };
  };
  const driftAt = ({ chain, app }: Place) =>
    findings.filter((one) => one.chain === chain && one.contract === app);
  const misses = (from: Place, to: Place) =>
    driftAt(from).some(({ field }) => field === `peer on ${to.chain}` || field === 'contract');
  const pathOf = (from: Place, to: Place) => {
    const [a, b] = [cornerOf(from), cornerOf(to)];
    if (b.column - a.column === 1) {
      const [x1, y1, y2] = [a.x + BOX.width, a.y + BOX.height / 2, b.y + BOX.height / 2];
      return `M${x1} ${y1}C${(x1 + b.x) / 2} ${y1} ${(x1 + b.x) / 2} ${y2} ${b.x} ${y2}`;
    }
    const [x1, x2, y1, y2] = [a.x + BOX.width - 30, b.x + 30, a.y + BOX.height, b.y + BOX.height];
    return `M${x1} ${y1}C${x1} ${y1 + DIP} ${x2} ${y2 + DIP} ${x2} ${y2}`;
  };

  return (
    <div className="diagram" tabIndex={0} role="group" aria-label="Chains, contracts and peers">
      <svg
        viewBox={`0 0 ${width} ${height + 2}`}
        style={{ minWidth: width * 0.75, maxWidth: width * 1.1 }}
      >
        {chains.map(({ name, id }, column) => {
          const isDown = driftAt({ chain: name, app: '' }).length > 0;
          return (
            <g
              key={name}
              className={`lane ${isDown ? 'drift' : ''} ${colourOf(name)}`}
              transform={`translate(${leftOf(column)} 1)`}
            >
              <rect width={LANE_WIDTH} height={height} rx={12} />
              <circle cx={LANE_PADDING + 5} cy={29} r={5} />
              <text x={LANE_PADDING + 18} y={34} className="name">
                {clipped(name)}
              </text>
              <text x={LANE_WIDTH - LANE_PADDING} y={34} textAnchor="end" className="detail">
                {isDown ? 'no answer' : id}
              </text>
            </g>
          );
        })}
        {links
          .filter((link) => link.every(({ app }) => apps.includes(app)))
          .map(([a, b]) => {
            const label = `${a.app} on ${a.chain} and ${b.app} on ${b.chain}`;
            const isBroken = misses(a, b) || misses(b, a);
            return (
              <path key={label} className={isBroken ? 'link drift' : 'link'} d={pathOf(a, b)}>
                <title>{`${label} ${isBroken ? 'do not both name the other' : 'are peers'}`}</title>
              </path>
            );
          })}
        {chains.flatMap(({ name: chain, contracts }) =>
          apps.map((app) => {
            const [found, drift] = [
              contracts.find((one) => one.app === app),
              driftAt({ chain, app }),
            ];
            if (!found && drift.length === 0) return null;
            const { x, y } = cornerOf({ chain, app });
            const fields = drift.map(({ field }) => field).join(', ');
            return (
              <a
                key={`${chain}.${app}`}
                href={found && href('messages', undefined, { text: found.address })}
              >
                <g
                  className={drift.length > 0 ? 'box drift' : 'box'}
                  transform={`translate(${x} ${y})`}
                >
                  <title>{`${found?.contract ?? app} on ${chain}${fields && `, with drift in: ${fields}`}`}</title>
                  <rect {...BOX} rx={8} />
                  <text x={12} y={19} className="name">
                    {clipped(app)}
                  </text>
                  <text x={12} y={35} className="detail mono">
                    {found ? shortened(found.address) : 'not deployed'}
                  </text>
                  {fields && (
                    <text x={BOX.width - 12} y={35} textAnchor="end" className="flag">
                      drift
                    </text>
                  )}
                </g>
              </a>
            );
          }),
        )}
      </svg>
    </div>
  );
}
