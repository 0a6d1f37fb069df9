import { useLayoutEffect, useState } from 'preact/hooks';
import type { Command } from '../../client/client.js';
import { wordsOf } from '../../domain/words.js';
import { send } from '../chat/conversation.js';
import { closeOverlay, openCommand } from '../lib/actions.js';
import { humanize } from '../lib/format.js';
import { shortcuts } from '../lib/shortcuts.js';
import { THEMES, theme } from '../lib/theme.js';
import { Dialog } from '../ui/dialog.js';
import { Icon } from '../ui/icon.js';
import { Keys } from '../ui/layout.js';
import { useCommands } from './catalog.js';

interface Entry {
  title: string;
  /** Other words that find it. */
  words?: string;
  note?: string;
  keys?: string;
  run(): void;
}

function entryOf({ name, title, description, group, effect, keywords, arguments: schema }: Command): Entry {
  const atOnce = effect === 'read' && Object.keys(schema.properties ?? {}).length === 0;
  return {
    title,
    words: [name, group, description, ...keywords].join(' '),
    note: humanize(group),
    run: () => (atOnce ? send(`/${name}`, { command: name, args: {} }) : openCommand(name)),
  };
}

/** Entries with every word in their title come first, then those that have them anywhere. */
function matching(entries: Entry[], query: string): Entry[] {
  const wanted = wordsOf(query);
  const holds = (text: string) => wanted.every((start) => wordsOf(text).some((word) => word.startsWith(start)));
  const byTitle = entries.filter(({ title }) => holds(title));
  return [...new Set([...byTitle, ...entries.filter(({ title, words = '' }) => holds(`${title} ${words}`))])];
}

export function Palette() {
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const commands = useCommands().map(entryOf);
  const keyed = shortcuts()
    .filter(({ keys }) => !/^[jk/]$/.test(keys))
    .map((shortcut) => ({ words: commands.find(({ title }) => title === shortcut.title)?.words, ...shortcut }));
  const entries: Entry[] = [
    ...matching(
      [
        ...keyed,
        ...commands.filter(({ title }) => !keyed.some((shortcut) => shortcut.title === title)),
        ...THEMES.map((name) => ({ title: `Use the ${name} theme`, note: 'Appearance', run: () => theme.set(name) })),
      ],
      query,
    ),
    ...(query.trim() ? [{ title: `Ask Piper: ${query.trim()}`, note: 'Chat', run: () => send(query.trim()) }] : []),
  ];
  useLayoutEffect(
    () => document.getElementById(`entry-${active}`)?.scrollIntoView({ block: 'nearest' }),
    [active, query],
  );

  function choose(entry?: Entry) {
    closeOverlay();
    entry?.run();
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') choose(entries[active]);
    else setActive((active + entries.length + (event.key === 'ArrowDown' ? 1 : -1)) % entries.length);
  }

  return (
    <Dialog title="Commands" onClose={closeOverlay} bare>
      <div class="palette">
        <label>
          <Icon name="search" />
          <input
            role="combobox"
            aria-label="Find a command"
            aria-expanded="true"
            aria-controls="entries"
            aria-activedescendant={`entry-${active}`}
            placeholder="Find a command, or ask Piper…"
            autoComplete="off"
            value={query}
            onKeyDown={onKeyDown}
            onInput={(event) => {
              setQuery(event.currentTarget.value);
              setActive(0);
            }}
          />
        </label>
        <div id="entries" role="listbox" aria-label="Commands">
          {entries.map((entry, at) => (
            <button
              type="button"
              role="option"
              id={`entry-${at}`}
              key={at}
              tabIndex={-1}
              aria-selected={at === active}
              onPointerMove={() => setActive(at)}
              onClick={() => choose(entry)}
            >
              <span class="grow clip">{entry.title}</span>
              {entry.keys ? <Keys keys={entry.keys} /> : <small>{entry.note}</small>}
            </button>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
