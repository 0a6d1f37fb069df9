import { readFile } from 'node:fs/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { isSafeInRoom } from '../../api/chat/privacy.js';
import { manifestText } from '../../cli/chat-manifest.js';
import { registry } from '../../commands/registry.js';
import { escapeMarkdown, link, md, quote } from '../../domain/markdown.js';
import { contentOf } from '../../integrations/chat/slack/blocks.js';
import { decode, encode } from '../../integrations/chat/slack/markup.js';

const seeded = { seed: 8, numRuns: 500 };
const awkward = [
  ...'<>&*_~`\\[]()|#@!- a1é😀',
  '<!channel>',
  '<@U1>',
  '&amp;',
  '&lt;',
  '**',
  '```',
  '[x](!here)',
  'http://a.test',
];
const usersText = fc.array(fc.constantFrom(...awkward), { minLength: 1, maxLength: 20 }).map((parts) => parts.join(''));
const oneLine = (text) => text.replace(/\s+/g, ' ');
const asSlackSendsIt = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

test("a user's text in a reply reads as written, with no tag and no live emphasis", () => {
  fc.assert(
    fc.property(usersText, (text) => {
      const markup = encode(escapeMarkdown(text));
      expect(decode(markup)).toBe(oneLine(text));
      expect(markup).not.toMatch(/[<>]|(?<!\u00ad)[*`]/);
    }),
    seeded,
  );
});

test("a user's text stays itself in bold, in a link's label and in a quotation", () => {
  fc.assert(
    fc.property(usersText, (given) => {
      const text = oneLine(`a${given}z`);
      expect(decode(encode(md`**${text}**`))).toBe(`*${text}*`);
      expect(decode(encode(link(text, 'https://b.test/?x=1&y=|')))).toBe(`${text} (https://b.test/?x=1&y=%7C)`);
      expect(decode(encode(quote(text)))).toBe(`> ${text}`);
    }),
    seeded,
  );
});

test('no Markdown at all, as a model might write it, can mention anyone', () => {
  fc.assert(
    fc.property(fc.array(usersText), (lines) => void expect(encode(lines.join('\n'))).not.toMatch(/<(?!https?:\/\/)/)),
    seeded,
  );
});

test('whatever is typed around a tag is decoded to what was typed', () => {
  const tags = fc.constantFrom(
    ['<@U1>', '@Ann <&>'],
    ['<@U2>', '@U2'],
    ['<#C1|general>', '#general'],
    ['<!here|here>', '@here'],
    ['<!subteam^S1|@design>', '@design'],
    ['<mailto:a@b.test|a@b.test>', 'a@b.test'],
    ['<http://b.test|b.test>', 'b.test'],
    ['<https://b.test/?x&amp;y|the spec>', 'the spec (https://b.test/?x&y)'],
  );
  fc.assert(
    fc.property(usersText, tags, usersText, (before, [tag, shown], after) => {
      const markup = asSlackSendsIt(before) + tag + asSlackSendsIt(after);
      expect(decode(markup, new Map([['U1', 'Ann <&>']]))).toBe(before + shown + after);
    }),
    seeded,
  );
});

test('a long reply is cut only between links, entities and characters', () => {
  const line = fc
    .tuple(usersText, fc.constantFrom('\n', ' ', ''))
    .map(([text, gap]) => link(`a${text}`, 'https://b.test') + gap);
  fc.assert(
    fc.property(fc.array(line, { minLength: 80, maxLength: 100 }), (lines) => {
      const text = lines.join('');
      const sections = contentOf({ text }).blocks.map((block) => block.text.text);
      expect(sections.join('')).toBe(encode(text));
      for (const section of sections) expect(section).toMatch(/^(?=[\s\S]{1,3000}$)(<[^<>]+>\s?)+$/);
    }),
    { ...seeded, numRuns: 30 },
  );
});

test('a reply past what one message holds says that it was cut', () => {
  const sections = contentOf({ text: 'word '.repeat(4000) }).blocks.map((block) => block.text.text);
  expect(sections.join('').length).toBeLessThan(12_200);
  expect(sections.at(-1)).toContain('all one message holds');
});

test('an issue command that can bring in a document or a todo is not answered in a channel', () => {
  const safe = registry.filter((command) => isSafeInRoom(command, 'slack')).map(({ name }) => name);
  expect(safe).toEqual(expect.arrayContaining(['help', 'create_issue', 'close_issue', 'list_issues']));
  for (const name of ['issues_from_document', 'attach_file', 'run_plan', 'standup', 'undo', 'search', 'list_todos'])
    expect(safe).not.toContain(name);
});

test('the shipped manifest is current: `piper slack manifest > docs/slack-manifest.yaml`', async () => {
  expect(await readFile(new URL('../../docs/slack-manifest.yaml', import.meta.url), 'utf8')).toBe(manifestText());
});

test('with a public address the manifest sends everything there', () => {
  const { settings, features, oauth_config } = parse(manifestText('https://piper.test/'));
  const urls = [
    settings.event_subscriptions.request_url,
    settings.interactivity.request_url,
    ...features.slash_commands.map(({ url }) => url),
  ];
  expect([settings.socket_mode_enabled, new Set(urls)]).toEqual([false, new Set(['https://piper.test/slack/events'])]);
  expect(oauth_config.redirect_urls).toEqual(['https://piper.test/api/v1/oauth/slack/callback']);
  expect(() => manifestText('http://piper.test')).toThrow('https');
});
