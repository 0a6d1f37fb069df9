import { z } from 'zod';
import { learningStore } from '../db/learning.js';
import { PiperError } from '../domain/errors.js';
import { md, numbered, paragraphs } from '../domain/markdown.js';
import { Question } from '../domain/reply.js';
import { timeZoneNamed } from '../domain/time-zone.js';
import { count, folded, listOf } from '../domain/words.js';
import { HOURS, parseWorkingHours } from '../domain/working-hours.js';
import { pageCount, paging, text } from './arguments.js';
import { answersTo } from './catalog.js';
import { readCommand, writeCommand } from './command.js';
import { namedProject } from './project-args.js';

const setPreference = writeCommand({
  name: 'set_preference',
  title: 'Set a preference',
  description: 'Sets your time zone, working hours or default project.',
  group: 'settings',
  keywords: ['timezone', 'hours'],
  args: z.object({
    timezone: text(100).optional().describe('Such as Europe/Berlin, a large city or "Pacific time"'),
    working_hours: text(100).optional().describe('Such as "9:00 to 17:30"'),
    default_project: text(200).optional().describe("A project's name or id"),
  }),
  examples: [
    'set my time zone to [Europe/Berlin]',
    'my working hours are 9 to 5',
    "I'm in [Tokyo] time now",
    'change my timezone to [Pacific]',
    'I work from 8am to 4pm',
    'set working hours to 10:00-18:00',
    'use [America/New_York] as my time zone',
    'I moved to [London], update my time zone',
    'my day starts at 7 and ends at 3',
    'switch me to [UTC]',
    'update my preferences',
    'my timezone is [CET]',
    'I only work Monday to Thursday',
    'change my work hours',
    'show times in [Eastern] from now on',
    'remember that I finish work at 6pm',
    'change my settings',
    'timezone [Australia/Sydney]',
    "I've relocated to [Lisbon], fix my clock",
    'my hours are 7 to 3 these days',
    'I knock off at 4 now, update my hours',
    'treat my workday as 10 to 6',
    'put me on [Singapore] time',
    'I start work at 8 from now on',
  ],
  parse(said) {
    const working_hours = HOURS.exec(said.text)?.[0];
    return { working_hours, timezone: working_hours || said.has(/\bhours\b/i) ? undefined : said.subject() };
  },
  workflow: 'setPreference',
  async prepare(call, { timezone, working_hours, default_project }) {
    if (!timezone && !working_hours && !default_project) {
      if (call.message === undefined)
        throw new PiperError('invalid', 'Give timezone, working_hours or default_project.');
      if (/hour|work|day/i.test(call.message))
        throw new Question('What are your working hours?', { argument: 'working_hours' });
      throw new Question('Which time zone?', { argument: 'timezone' });
    }
    const preferences = {
      timezone: timezone && timeZoneNamed(timezone),
      ...(working_hours && parseWorkingHours(working_hours)),
    };
    const project = await namedProject(call, { project: default_project });
    return { input: { preferences, default_project_id: project?.id }, text: 'Saving your preferences.' };
  },
  done: ({ preferences, default_project }) => ({
    text: paragraphs(
      md`Your time zone is ${preferences.timezone}, and you work from ${preferences.work_start} to ${preferences.work_end}.`,
      default_project && md`Your default project is ${default_project}.`,
    ),
    data: { preferences, default_project },
  }),
});

const TAUGHT =
  /\b(?:when(?:ever)? I (?:say|type|write|ask(?: for)?)|if I (?:say|type|write)|by)\s+(.+?),?\s+(?:I mean|I want(?: you to)?|it means|that means|you should|then|just)\s+(.+)$/is;
const QUOTED =
  /["“‘'](.+?)["”’'],?\s+(?:(?:should )?means?|to mean|as|is short for|stands for|=|(?:is )?(?:a |an )?\w+ for)?\s*(.+)$/s;
const unquoted = (words: string | undefined) => words?.replace(/^["“‘'](.*)["”’']$/s, '$1');

const teach = writeCommand({
  name: 'teach',
  title: 'Teach a phrase',
  description: 'Teaches Piper what a phrase of yours means.',
  group: 'settings',
  keywords: ['learn', 'alias', 'shortcut'],
  args: z.object({
    phrase: text(500).meta({ description: 'What you will say', ask: 'What phrase should I learn?' }),
    meaning: text(500).meta({
      description: "A command's name, or a request that Piper understands",
      ask: 'What should it do?',
    }),
  }),
  examples: [
    'when I say [ship it], I mean [close the issue]',
    'when I say "morning", [show my standup]',
    'learn that "the board" means [list open issues]',
    'teach you a phrase',
    'from now on [wrap up] means [show what changed today]',
    'if I type [wip], [list my issues]',
    'remember that "my stuff" means [my todos]',
    'make "eod" a shortcut for [what changed today]',
    'whenever I ask for [the damage], give me [my meeting load]',
    'by [fires] I mean [what needs my attention]',
    'treat "sup" as [show my calendar]',
    '"triage time" should [run triage]',
    'create an alias "prs" for [list pull requests]',
    'I want to teach you a shortcut',
    'map the phrase "inbox" to [my reminders]',
    'learn a new phrase: [sync means show my calendar]',
    'from now on, when I write "gn", [show the agenda for tomorrow]',
    '"the pile" is my word for [the open bugs]',
    'by "the usual" I mean [my standup]',
    'when I say "the pile", I mean [list the open bugs]',
    '"the wall" is what I call [the open bugs]',
    'let "wrap" stand for [what changed today]',
    'any time I write "q", [show my PRs]',
    "here's a new shortcut: [td means my todos]",
    'understand "hot" as [what needs attention]',
  ],
  parse({ text: sentence }) {
    const [, phrase, meaning] =
      TAUGHT.exec(sentence) ??
      QUOTED.exec(sentence) ??
      /(?:that|:|say)\s+(.+?)(?:\s+means|,)\s+(.+)$/is.exec(sentence) ??
      [];
    return { phrase: unquoted(phrase), meaning: unquoted(meaning) };
  },
  workflow: 'teach',
  async prepare(call, { phrase, meaning }) {
    const named = call.commands.find((command) => answersTo(command, meaning));
    const action = named ? { command: named.name, args: {} } : await call.interpret?.(meaning);
    if (!action)
      throw new PiperError(
        'invalid',
        `I do not understand "${meaning}" either. Give a command's name; "help" lists them.`,
      );
    return { input: { phrase, ...action }, text: md`Learning "${phrase}".` };
  },
  done: ({ learned }) => ({
    text: `${md`From now on "${learned.phrase}" runs`} \`${learned.command}\`.`,
    data: { learned },
  }),
});

const listLearned = readCommand({
  name: 'list_learned',
  title: 'List learned phrases',
  description: 'Lists the phrases that Piper has learned from you.',
  group: 'settings',
  args: z.object(paging),
  examples: [
    'what have you learned?',
    'show the phrases I taught you',
    'list my shortcuts',
    'what have I taught you so far',
    'which custom phrases do you know',
    'show learned phrases',
    'what do you remember about how I talk',
    'list my aliases',
    'what corrections have you saved',
    'do you know any of my shorthand',
    'what have you picked up from me',
    'show my custom commands',
    'what do you know about me',
    'show my saved preferences',
    'which phrases have you memorised',
    'what lingo of mine do you know',
    'which nicknames have I given things',
    "show the vocabulary you've picked up",
    'remind me which shortcuts I set up',
    'what have I trained you on',
  ],
  async read({ services, ctx }, { limit, offset }) {
    const all = await learningStore(services.db, ctx).list();
    const learned = all.slice(offset, offset + limit);
    const lines = learned.map(({ phrase, command }) => `${md`"${phrase}" runs`} \`${command}\``);
    return {
      text:
        all.length === 0
          ? 'I have learned no phrases from you. Teach me one: when I say "fires", I mean list the open bugs.'
          : paragraphs(`${pageCount(learned.length, all.length, offset, 'learned phrase')}:`, numbered(lines)),
      data: { learned, total_count: all.length },
    };
  },
});

const forget = writeCommand({
  name: 'forget',
  title: 'Forget a phrase',
  description: 'Removes a phrase that Piper learned from you.',
  group: 'settings',
  keywords: ['unlearn'],
  args: z.object({
    phrase: text(10_000).meta({
      description: 'The phrase, its id, its number in the list, or "everything"',
      ask: 'Which phrase should I forget?',
    }),
  }),
  examples: [
    'forget the phrase [ship it]',
    'forget what I taught you about [the board]',
    'unlearn [wrap up]',
    'remove the shortcut [eod]',
    'delete the alias "prs"',
    "forget everything you've learned",
    'stop treating [wip] as a command',
    'forget "morning"',
    'clear my learned phrases',
    'drop that custom phrase',
    'erase what you learned from me',
    'reset all my shortcuts',
    '"sup" shouldn\'t mean anything any more',
    'forget that phrase',
    'remove the second learned phrase',
    'forget [fires]',
    'stop understanding [sup] as [my calendar]',
    'wipe the meaning of "wrap"',
    'lose the "q" shortcut',
    'I taught you [hot] wrongly, unlearn it',
    'scrub my custom phrases',
    'stop reacting to the phrase [the wall]',
  ],
  parse(said) {
    const everything =
      said.has(/\b(everything|all)\b/i) || /^\w+ (?:everything|all)(?:$| (?:you|i|my|of|that)\b)/i.test(said.text);
    return { phrase: everything ? 'everything' : said.subject() };
  },
  workflow: 'forget',
  async prepare({ services, ctx }, { phrase }) {
    const all = await learningStore(services.db, ctx).list();
    const wanted = folded(phrase);
    const tests: ((lesson: (typeof all)[number], index: number) => boolean)[] = [
      (lesson) => lesson.id === phrase || folded(lesson.phrase) === wanted,
      (_lesson, index) => wanted === 'everything' || wanted === String(index + 1),
      (lesson) => ` ${folded(lesson.phrase)} `.includes(` ${wanted} `),
    ];
    const found = tests.map((test) => all.filter(test)).find((matches) => matches.length > 0);
    if (!found)
      throw new PiperError(
        'not_found',
        `I have learned no phrase like "${phrase}". Ask "what have you learned?" to see them.`,
      );
    const phrases = found.map(({ id, phrase: words, command }) => ({ id, phrase: words, command }));
    return { input: { phrases }, text: `Forgetting ${count(found.length, 'phrase')}.`, hold: found.length > 1 };
  },
  done: ({ forgotten }) => ({
    text:
      forgotten.length > 0
        ? md`Forgot ${listOf(forgotten.map((phrase) => `"${phrase}"`))}.`
        : 'There was nothing to forget.',
    data: { forgotten },
  }),
});

export const settingsCommands = [setPreference, teach, listLearned, forget];
