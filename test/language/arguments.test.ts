import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLocalClassifier } from '../../assistant/classify/local.js';
import { commandNamed, registry } from '../../commands/registry.js';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';

const settings = readSettings({ PIPER_CACHE: process.env.PIPER_CACHE, PIPER_LOG_LEVEL: 'silent' });
const local = await createLocalClassifier({
  commands: registry,
  cacheDir: settings.PIPER_CACHE,
  log: createLog(settings),
});
const asker = { commands: registry, projectNames: ['Mobile App'], learned: [] };
const words = fc.constantFrom(
  ...'close #12 remind me tomorrow at 9 delete the that one for in Mobile App Café 😀 <b> a/b 1,5 don’t (x) label to'.split(
    ' ',
  ),
);
const sentences = fc.array(words, { minLength: 2, maxLength: 10 }).map((parts) => parts.join(' '));

test('a quoted title comes out exactly as typed, whatever it sounds like', () => {
  const titleIn = (title) =>
    local.argumentsFor(commandNamed(registry, 'create_issue'), `file a bug titled "${title}"`, asker);
  fc.assert(
    fc.property(sentences, (title) => void expect(titleIn(title)).toEqual({ kind: 'bug', title })),
    { seed: 1, numRuns: 300 },
  );
});

test('no text makes any command fail to read its arguments, or give one that it does not have', () => {
  fc.assert(
    fc.property(fc.oneof(sentences, fc.string({ unit: 'grapheme' })), fc.constantFrom(...registry), (text, command) => {
      const names = Object.keys(local.argumentsFor(command, text, asker));
      expect(Object.keys(command.args.shape)).toEqual(expect.arrayContaining(names));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
