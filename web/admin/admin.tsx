import { useState } from 'preact/hooks';
import { count } from '../../domain/words.js';
import { humanize, shortDay } from '../lib/format.js';
import { useGet } from '../lib/query.js';
import { Bars, Columns } from '../ui/charts.js';
import { Figures, Page, Panel, Segments } from '../ui/layout.js';
import { Empty, Loaded } from '../ui/states.js';
import { People } from './people.js';

const PERIODS = ['7 days', '14 days', '30 days'] as const;
const SINCE_START = 'Since Piper last started';
const NAMES: Record<string, string> = { llm: 'LLM', llm_first: 'LLM first', github: 'GitHub', gitlab: 'GitLab' };
const TONES: Record<string, string> = { up: 'good', configured: 'good', closed: 'good', off: '' };

type Runs = { total: number; failed: number; p50_ms: number | null; p95_ms: number | null };
type Tokens = { input_tokens: number; output_tokens: number };

interface Overview {
  days: number;
  dependencies: Record<string, { status: string }>;
  breakers: Record<string, string>;
  workflows: { by_day: (Runs & { day: string })[]; by_type: (Runs & { type: string })[] };
  providers: { service: string; calls: number; failed: number; error_rate: number }[];
  arms: {
    arm: string;
    calls: number;
    success_rate: number | null;
    average_latency_ms: number | null;
    target_ms: number;
    target_misses: number;
  }[];
  llm_tokens: { by_day: (Tokens & { day: string })[]; by_user: (Tokens & { name: string })[] };
}

const nameOf = (name: string) => NAMES[name] ?? humanize(name);
const percent = (share: number) => share.toLocaleString(undefined, { style: 'percent', maximumFractionDigits: 1 });
const duration = (ms: number | null) =>
  ms === null ? '–' : ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Every day of the period, since a day on which nothing happened has no row. */
function daysOf({ days, workflows, llm_tokens }: Overview): string[] {
  const lastMs = Math.max(Date.now(), ...[...workflows.by_day, ...llm_tokens.by_day].map(({ day }) => Date.parse(day)));
  return Array.from({ length: days }, (_, at) =>
    new Date(lastMs - (days - 1 - at) * 86_400_000).toISOString().slice(0, 10),
  );
}

const States = ({ states }: { states: [name: string, state: string][] }) => (
  <ul class="states">
    {states.map(([name, state]) => (
      <li key={name}>
        {nameOf(name)}
        <span class={`tag ${TONES[state] ?? 'bad'}`}>{humanize(state)}</span>
      </li>
    ))}
  </ul>
);

function Dashboard({ overview }: { overview: Overview }) {
  const { dependencies, breakers, workflows, providers, arms, llm_tokens } = overview;
  const days = daysOf(overview);
  const labels = days.map(shortDay);
  const daily = <Row extends { day: string }>(rows: Row[], value: (row: Row) => number | null) =>
    days.map((day) => sum(rows.filter((row) => row.day === day).map((row) => value(row) ?? 0)));
  const [runs, failures] = [daily(workflows.by_day, (row) => row.total), daily(workflows.by_day, (row) => row.failed)];
  const [input, output] = [
    daily(llm_tokens.by_day, (row) => row.input_tokens),
    daily(llm_tokens.by_day, (row) => row.output_tokens),
  ];
  return (
    <>
      <Figures
        figures={[
          ['Workflows', sum(runs)],
          ['Failed', sum(failures)],
          ['Dependencies down', Object.values(dependencies).filter(({ status }) => status === 'down').length],
          ['LLM tokens', sum([...input, ...output])],
        ]}
      />
      <div class="grid">
        <Panel title="Workflows" note="By day">
          <Columns
            title="Workflows by day"
            labels={labels}
            series={[
              { name: 'Started', tone: 'accent', values: runs },
              { name: 'Failed', tone: 'bad', values: failures },
            ]}
          />
        </Panel>
        <Panel title="Latency" note="In ms, of those with no preview">
          <Columns
            title="Workflow latency in milliseconds, by day"
            labels={labels}
            series={[
              { name: 'Median', tone: 'accent', values: daily(workflows.by_day, (row) => row.p50_ms) },
              { name: '95th percentile', tone: 'second', values: daily(workflows.by_day, (row) => row.p95_ms) },
            ]}
          />
        </Panel>
        <Panel title="Dependencies">
          <States states={Object.entries(dependencies).map(([name, { status }]) => [name, status])} />
        </Panel>
        <Panel title="Breakers" note="A closed one lets calls through">
          {Object.keys(breakers).length > 0 ? (
            <States states={Object.entries(breakers)} />
          ) : (
            <Empty icon="activity" title="No service has been called yet" />
          )}
        </Panel>
        <Panel title="Busiest workflows" note="With their median time">
          {workflows.by_type.length === 0 && <Empty icon="activity" title="No workflows in this period" />}
          <Bars
            rows={workflows.by_type.slice(0, 8).map(({ type, total, failed, p50_ms }) => ({
              label: humanize(type),
              value: total,
              text: [count(total, 'run'), failed > 0 && `${failed} failed`, p50_ms !== null && duration(p50_ms)]
                .filter(Boolean)
                .join(' · '),
            }))}
          />
        </Panel>
        <Panel title="Error rate by provider" note={SINCE_START}>
          {providers.length === 0 && <Empty icon="activity" title="No provider has been called yet" />}
          <Bars
            tone="bad"
            most={1}
            rows={providers.map(({ service, calls, error_rate }) => ({
              label: nameOf(service),
              value: error_rate,
              text: `${percent(error_rate)} of ${count(calls, 'call')}`,
            }))}
          />
        </Panel>
        <Panel title="Classifier arms" note={SINCE_START}>
          {arms.map(({ arm, calls, success_rate, average_latency_ms, target_ms, target_misses }) => (
            <div key={arm}>
              <Bars
                most={1}
                rows={[
                  {
                    label: nameOf(arm),
                    value: success_rate ?? 0,
                    text: success_rate === null ? 'Not used' : `${percent(success_rate)} success`,
                  },
                ]}
              />
              <small class="under">
                {calls === 0
                  ? 'No messages yet'
                  : `${count(calls, 'message')} · average ${duration(average_latency_ms)} · ${target_misses} over the ${duration(target_ms)} target`}
              </small>
            </div>
          ))}
        </Panel>
        <Panel title="LLM tokens" note="By day and by user">
          {llm_tokens.by_day.length === 0 ? (
            <Empty icon="chart" title="No tokens used" hint="Piper calls an LLM only when it has a key for one." />
          ) : (
            <Columns
              title="LLM tokens by day"
              labels={labels}
              series={[
                { name: 'Input', tone: 'accent', values: input },
                { name: 'Output', tone: 'second', values: output },
              ]}
            />
          )}
          <Bars
            rows={llm_tokens.by_user.map(({ name, input_tokens, output_tokens }) => ({
              label: name,
              value: input_tokens + output_tokens,
              text: (input_tokens + output_tokens).toLocaleString(),
            }))}
          />
        </Panel>
      </div>
    </>
  );
}

export function Admin() {
  const [period, setPeriod] = useState<(typeof PERIODS)[number]>('14 days');
  const query = useGet<Overview>(`/admin/overview?days=${Number.parseInt(period, 10)}`);
  return (
    <Page title="Admin">
      <div class="intro">
        <p class="grow muted">Counts and times for this installation. Nobody's messages, issues or files are shown.</p>
        <Segments label="Period" options={PERIODS} value={period} onChange={setPeriod} />
      </div>
      <Loaded query={query}>{(overview) => <Dashboard overview={overview} />}</Loaded>
      <People />
    </Page>
  );
}
