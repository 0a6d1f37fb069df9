import type { ComponentChildren } from 'preact';
import type { Answer } from '../../client/client.js';
import { refresh } from '../lib/api.js';
import type { Query } from '../lib/query.js';
import { Button } from './button.js';
import { Icon, type IconName } from './icon.js';

interface EmptyProps {
  icon: IconName;
  title: string;
  hint?: string;
  children?: ComponentChildren;
}

export function Empty({ icon, title, hint, children }: EmptyProps) {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      {hint && <p>{hint}</p>}
      {children && <div class="actions">{children}</div>}
    </div>
  );
}

export function Problem({ message, retry }: { message: string; retry?(): unknown }) {
  return (
    <div class="problem" role="alert">
      <Icon name="alert" />
      <span class="grow">{message}</span>
      {retry && <Button onClick={retry}>Try again</Button>}
    </div>
  );
}

const Warnings = ({ warnings }: { warnings: string[] }) => (
  <>
    {warnings.map((warning) => (
      <p class="problem mild" key={warning}>
        <Icon name="alert" />
        {warning}
      </p>
    ))}
  </>
);

export const Skeleton = () => (
  <div class="skeleton" role="status" aria-label="Loading">
    <i />
    <i />
    <i />
  </div>
);

/** A query's value, its failure, or both when what is shown could not be renewed. */
export function Loaded<T>({ query, children }: { query: Query<T>; children(value: T): ComponentChildren }) {
  return (
    <>
      {query.error && <Problem message={query.error} retry={refresh} />}
      {query.value ? children(query.value) : !query.error && <Skeleton />}
    </>
  );
}

/** A read's data. A source that failed shows as a failure, never as an empty list. */
export function Answered<Data>(props: {
  query: Query<Answer<Data>>;
  children(data: Data, outcome: Answer<Data>): ComponentChildren;
}) {
  return (
    <Loaded query={props.query}>
      {(outcome) =>
        outcome.data ? (
          <>
            <Warnings warnings={outcome.warnings} />
            {props.children(outcome.data, outcome)}
          </>
        ) : (
          <Problem message={outcome.error ?? outcome.response} retry={refresh} />
        )
      }
    </Loaded>
  );
}
