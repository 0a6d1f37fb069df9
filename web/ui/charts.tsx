export interface Series {
  name: string;
  tone: 'accent' | 'second' | 'bad';
  values: number[];
}

/** An even top for an axis, so that its middle line is a whole number too. */
function roundUp(most: number): number {
  const unit = 10 ** Math.max(Math.floor(Math.log10(most / 2)), 0);
  return Math.max(Math.ceil(most / 2 / unit), 1) * unit * 2;
}

const compact = (value: number) => value.toLocaleString(undefined, { notation: 'compact' });

/** Columns over time. A screen reader gets the same figures as a table. */
export function Columns({ title, labels, series }: { title: string; labels: string[]; series: Series[] }) {
  const top = roundUp(Math.max(1, ...series.flatMap(({ values }) => values)));
  const slot = 100 / labels.length;
  const width = (slot * 0.6) / series.length;
  const every = Math.ceil(labels.length / 4);
  return (
    <figure class="chart">
      <div class="legend" aria-hidden="true">
        {series.map(({ name, tone }) => (
          <span class={tone} key={name}>
            {name}
          </span>
        ))}
      </div>
      <svg height="120" aria-hidden="true">
        {[0, 0.5, 1].map((share) => (
          <g key={share}>
            <line x2="100%" y1={120 * share} y2={120 * share} />
            <text x="-8" y={120 * share + 4} text-anchor="end">
              {compact(top * (1 - share))}
            </text>
          </g>
        ))}
        {labels.map((label, at) => (
          <g key={at}>
            <title>{`${label}: ${series.map(({ name, values }) => `${name} ${values[at]}`).join(', ')}`}</title>
            <rect class="slot" x={`${at * slot}%`} width={`${slot}%`} height="120" />
            {series.map(({ name, tone, values }, index) => {
              const height = (120 * (values[at] ?? 0)) / top;
              const x = `${(at + 0.2) * slot + index * width}%`;
              return (
                <rect
                  key={name}
                  class={tone}
                  x={x}
                  y={120 - height}
                  width={`${width * 0.88}%`}
                  height={height}
                  rx="2"
                />
              );
            })}
            {(labels.length - 1 - at) % every === 0 && (
              <text x={`${(at + 0.5) * slot}%`} y="138" text-anchor="middle">
                {label}
              </text>
            )}
          </g>
        ))}
      </svg>
      <div class="unseen">
        <table>
          <caption>{title}</caption>
          <tbody>
            {labels.map((label, at) => (
              <tr key={at}>
                <th scope="row">{label}</th>
                {series.map(({ name, values }) => (
                  <td key={name}>{`${name}: ${values[at]}`}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}

/** A bar for each row, beside the words that give its figure. */
export function Bars(props: {
  rows: { label: string; value: number; text: string }[];
  most?: number;
  tone?: Series['tone'];
}) {
  const most = props.most ?? Math.max(1, ...props.rows.map(({ value }) => value));
  return (
    <ul class="bars">
      {props.rows.map(({ label, value, text }) => (
        <li key={label}>
          <span class="clip">{label}</span>
          <svg height="6" aria-hidden="true">
            <rect class="track" width="100%" height="6" rx="3" />
            <rect class={props.tone ?? 'accent'} width={`${(100 * value) / most}%`} height="6" rx="3" />
          </svg>
          <span class="muted">{text}</span>
        </li>
      ))}
    </ul>
  );
}
