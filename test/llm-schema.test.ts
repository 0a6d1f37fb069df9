import { expect, test } from 'vitest';
import { z } from 'zod';
import { answerFormat } from '../integrations/llm/answer-format.js';
import { strictSchema } from '../integrations/llm/strict-schema.js';

const strict = (schema, optional) => strictSchema(answerFormat(schema).schema, optional);
const read = (schema, answer) => answerFormat(schema).read(JSON.stringify(answer))?.value;

const action = z.discriminatedUnion('command', [
  z.object({ command: z.literal('create'), due: z.string().optional(), count: z.int().min(1).default(1) }),
  z.object({ command: z.literal('move'), due: z.string().nullable() }),
]);

test('a union at the root is wrapped and closed, and its bounds become words', () => {
  const { properties, ...root } = strict(action, 'nullable');
  expect(root).toEqual({ type: 'object', required: ['answer'], additionalProperties: false });
  expect(properties.answer.anyOf[0]).toEqual({
    type: 'object',
    properties: {
      command: { type: 'string', enum: ['create'] },
      due: { anyOf: [{ type: 'string' }, { type: 'null' }] },
      count: { anyOf: [{ type: 'integer', description: expect.stringContaining('"minimum":1') }, { type: 'null' }] },
    },
    required: ['command', 'due', 'count'],
    additionalProperties: false,
  });
  expect(strict(action, 'optional').properties.answer.anyOf[0]).toMatchObject({
    properties: { due: { type: 'string' } },
    required: ['command'],
  });
});

test('null means left out, except where null is an answer', () => {
  const answer = [
    { command: 'create', due: null, count: null },
    { command: 'move', due: null },
  ];
  expect(read(z.array(action), { answer })).toStrictEqual([
    { command: 'create', count: 1 },
    { command: 'move', due: null },
  ]);
});

test('what the provider cannot enforce is still checked', () => {
  expect(read(action, { answer: { command: 'create', count: 0 } })).toBeUndefined();
  expect(read(action, { answer: { command: 'delete' } })).toBeUndefined();
});

const tree = z.object({ children: z.array(z.lazy(() => tree)) });

test.each([
  ['a record', z.record(z.string(), z.string()), { title: 'x' }],
  ['an unknown', z.unknown(), { title: null }],
  ['a tuple', z.tuple([z.string(), z.number()]), ['x', 1]],
  ['a tree', tree, { children: [{ children: [] }] }],
])('%s is not forced into a schema that would lose it', (_name, field, value) => {
  expect(strict(z.object({ field }), 'nullable')).toBeUndefined();
  expect(read(z.object({ field }), { field: value })).toEqual({ field: value });
});

test('reasoning and a code fence around the answer are skipped', () => {
  const text = '<think>maybe {"title": "no"}</think>Here:\n```json\n{"title": "a {b}"}\n```';
  expect(answerFormat(z.object({ title: z.string() })).read(text)).toEqual({ value: { title: 'a {b}' } });
});
