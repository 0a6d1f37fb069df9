import { expect, test } from 'vitest';
import { calendarConnectors } from '../integrations/calendars/index.js';
import { chatPlatforms } from '../integrations/chat/index.js';
import { docsProviders } from '../integrations/docs/index.js';
import { trackerConnectors } from '../integrations/trackers/index.js';
import { builtIn } from '../integrations/trackers/local.js';

const kinds = {
  Trackers: [builtIn, ...trackerConnectors],
  Calendars: calendarConnectors,
  Wikis: docsProviders,
  Chat: chatPlatforms,
};

function section([kind, providers]) {
  const row = (cells) => `| ${cells.join(' | ')} |`;
  const features = [...new Set(providers.flatMap(({ capabilities }) => Object.keys(capabilities)))];
  const cell = (value) => (typeof value === 'string' ? value : value ? 'yes' : 'no');
  return [
    `## ${kind}\n`,
    row(['', ...providers.map(({ title }) => title)]),
    row(['---', ...providers.map(() => '---')]),
    ...features.map((feature) =>
      row([
        feature.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase()),
        ...providers.map(({ capabilities }) => cell(capabilities[feature])),
      ]),
    ),
    '\nHow each was tested:\n',
    ...providers.map(({ title, tested }) => `- ${title}: ${tested}`),
  ].join('\n');
}

test('the feature matrix is what the adapters declare', async () => {
  const head =
    '# Feature matrix\n\nGenerated from what each [provider](providers.md) declares. None has been tried against its live service.';
  await expect(`${[head, ...Object.entries(kinds).map(section)].join('\n\n')}\n`).toMatchFileSnapshot(
    '../docs/provider-matrix.md',
  );
});
