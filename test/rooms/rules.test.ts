import { expect, test } from 'vitest';
import { attentionOf, blocks } from '../../domain/rooms/attention.js';
import { decide, deedByRule } from '../../domain/rooms/decide.js';
import { hotPaths } from '../../domain/rooms/heat.js';
import { roomFrom } from '../../domain/rooms/memory.js';

const hour = (hours) => new Date(Date.UTC(2026, 0, 5) + hours * 3_600_000).toISOString();
const said = (id, hours, person_id, rest = {}) => ({
  ...{ kind: 'message', id, message_id: id, at: hour(hours), person_id, text: id, permalink: '', mentions: [] },
  ...rest,
});
const reacted = (message_id, hours, person_id, emoji, kind = 'reaction_added') => ({
  ...{ kind, id: `${kind} ${hours}`, at: hour(hours), person_id, message_id, emoji },
});
const room = (name, ...traces) => roomFrom({ id: name, name, purpose: '', kind: 'public' }, traces);
const asked = said('ask', 0, 'bob', { mentions: ['ann'] });
const askWith = (...traces) =>
  attentionOf([room('a', asked, ...traces)], 'ann', hour(5)).find(({ message }) => message.id === 'ask');
const fire = (hours, by = 'cy') => reacted('ask', hours, by, 'fire');
const unfire = (hours, by = 'cy') => reacted('ask', hours, by, 'fire', 'reaction_removed');
const approve = (hours) => reacted('ask', hours, 'cy', 'white_check_mark');
const reply = (hours, by, rest) => said('reply', hours, by, { thread_id: 'ask', ...rest });

test.each([
  ['a mention', [], 'high', 'mentions you'],
  ['an urgent marker', [fire(1)], 'urgent', 'marked urgent, mentions you'],
  ['a blocked marker', [reacted('ask', 1, 'cy', 'no_entry')], 'high', 'mentions you, marked blocked'],
  ['a marker taken back', [fire(1), unfire(2)], 'high', 'mentions you'],
  ['a removal that arrives first', [unfire(2), fire(1)], 'high', 'mentions you'],
  ['one of two markers taken back', [fire(1), fire(2, 'di'), unfire(3)], 'urgent', 'marked urgent, mentions you'],
  ['an approval', [fire(1), approve(2)], 'normal', 'marked approved'],
  ['a marker after the approval', [approve(1), fire(2)], 'urgent', 'marked urgent'],
  ['her reply', [fire(1), reply(2, 'ann')], 'normal', 'you replied'],
  ['her answer outside the thread', [said('x', 1, 'ann', { mentions: ['bob'] })], 'normal', 'you replied'],
  ['her unrelated message', [said('x', 1, 'ann')], 'high', 'mentions you'],
  ["someone else's reply", [reply(1, 'cy')], 'high', 'mentions you'],
  ['her word to Piper in the thread', [reply(1, 'ann', { addressed: true })], 'high', 'mentions you'],
])('attention after %s', (_name, traces, priority, reason) => {
  expect(askWith(...traces)).toMatchObject({ priority, reason });
});

test('attention halves in eight hours, and falls with distance from the current room', () => {
  const scores = (hours, ...rooms) =>
    attentionOf(rooms, 'ann', hour(hours)).flatMap(({ room, score }) => (score ? `${room.name} ${score}` : []));
  const rooms = [
    room('far', asked),
    room('seen', asked, said('x', -2, 'ann')),
    room('here', asked, said('y', -1, 'ann')),
  ];
  expect(scores(0, ...rooms)).toEqual(['here 60', 'seen 51', 'far 42']);
  expect(scores(8, rooms[2])).toEqual(['here 30']);
});

test("adding to one's own blocked message leaves it a blocker, and it is nobody else's", () => {
  const rooms = [room('a', said('ask', 0, 'ann'), reacted('ask', 1, 'bob', 'no_entry'), reply(2, 'ann'))];
  const blocked = (person) => attentionOf(rooms, person, hour(3)).some((item) => blocks(item, person));
  expect(['ann', 'bob', 'cy'].map(blocked)).toEqual([true, true, false]);
});

test('a thread is hot by its replies and markers, and a talk with Piper is not', () => {
  const talk = [
    said('talk', 3, 'bob', { addressed: true }),
    said('more', 3, 'bob', { thread_id: 'talk', addressed: true }),
  ];
  const liked = [said('liked', 2, 'bob'), reacted('liked', 3, 'cy', 'tada')];
  const hot = hotPaths([room('a', asked, reply(1, 'cy'), fire(2), ...talk, ...liked)], hour(0), hour(4));
  expect(hot.map(({ reason }) => reason)).toEqual(['marked urgent, 1 reply from 1 person', '1 reaction']);
});

test('Piper answers only when addressed or on a reaction opted into, and a rule acts only when sure', () => {
  const events = [
    { kind: 'message', text: 'hi', addressed: true },
    { kind: 'message', text: 'file an issue' },
    { kind: 'reaction_added', emoji: 'ticket' },
    { kind: 'reaction_added', emoji: 'bug' },
    { kind: 'reaction_removed', emoji: 'ticket' },
    { kind: 'left' },
  ];
  expect(events.map((event) => decide(event, ['ticket'])).join(' ')).toBe('answer note answer note note ignore');
  expect(['ticket', 'pushpin', 'no-ticket', 'tada'].map(deedByRule)).toEqual([
    'file_issue',
    'add_todo',
    undefined,
    undefined,
  ]);
});
