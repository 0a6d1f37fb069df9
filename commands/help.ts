import { DateTime } from 'luxon';
import { z } from 'zod';
import { bullets, md, paragraphs } from '../domain/markdown.js';
import { argumentsOf, text } from './arguments.js';
import { describeCommand, findCommands } from './catalog.js';
import { type Command, exampleOf, GROUPS, readCommand } from './command.js';

const tryLine = (command: Command) => md`${command.title}: "${exampleOf(command)}"`;

function overview(commands: Command[]): string {
  const lines = GROUPS.flatMap((group) => {
    const examples = commands.filter((command) => command.group === group && group !== 'help').slice(0, 3);
    return examples.length > 0
      ? `**${group}**: ${examples.map((command) => md`"${exampleOf(command)}"`).join(', ')}`
      : [];
  });
  return paragraphs(
    'Say what you want in your own words. For example:',
    bullets(lines),
    'Say "help issues", or any other topic, for more.',
  );
}

function details(command: Command): string {
  const shown = argumentsOf(command).filter(({ name }) => !['limit', 'offset', 'project_id'].includes(name));
  return paragraphs(
    `${md`**${command.title}**`} (\`${command.name}\`). ${md`${command.description}`}`,
    md`Try: "${exampleOf(command)}"`,
    bullets(
      shown.map(
        ({ name, description, required }) => `\`${name}\`${required ? ' (required)' : ''}: ${md`${description}`}`,
      ),
    ),
  );
}

const help = readCommand({
  name: 'help',
  title: 'Help',
  description: 'Shows what Piper can do, for a group of commands or a keyword.',
  group: 'help',
  category: 'identity',
  args: z.object({ topic: text(200).optional().describe('A group, a command or a keyword') }),
  examples: [
    'what can you do?',
    'help [issues]',
    'help with [projects]',
    'list your commands',
    'how do I use this?',
    'what are your capabilities',
    'show me what I can ask',
    "I'm new here, where do I start?",
    'what kinds of things can you help me with',
    'which commands are there for [the calendar]',
    'I need some help',
    'what features do you have',
  ],
  parse: (said) => ({ topic: said.subject() }),
  read({ commands }, { topic }) {
    const found = topic ? findCommands(commands, topic) : commands;
    const data = { commands: found.map(describeCommand) };
    const [only, another] = found;
    if (!topic) return { text: overview(commands), data };
    if (!only) return { text: paragraphs(md`I have no command about "${topic}".`, overview(commands)), data };
    return { text: another ? bullets(found.map(tryLine)) : details(only), data };
  },
});

const identity = readCommand({
  name: 'identity',
  title: 'About Piper',
  description: 'Says who Piper is.',
  group: 'help',
  category: 'identity',
  args: z.object({}),
  examples: [
    'who are you?',
    "what's your name",
    'tell me about yourself',
    'what is Piper',
    'are you a bot or a real person?',
    'what is your role',
    'introduce yourself',
    'who am I talking to',
    'are you an AI',
    'what should I call you',
  ],
  read: ({ services }) => ({
    text: paragraphs(
      "I'm Piper, an assistant for product managers. I answer questions about your work at once, and make each change you ask for exactly once.",
      `${services.llm.configured ? 'An LLM helps me draft and understand' : 'I am running with no LLM'}; what I say I did always comes from the record. Say "help" to see what I can do.`,
    ),
    data: { name: 'Piper', llm: services.llm.configured },
  }),
});

const greeting = readCommand({
  name: 'greeting',
  title: 'Greeting',
  description: 'Answers a hello, a thank-you or a goodbye.',
  group: 'help',
  category: 'conversation',
  args: z.object({ kind: z.enum(['hello', 'thanks', 'goodbye']).default('hello').describe('What is being answered') }),
  examples: [
    'hello',
    'hi there',
    'hey Piper',
    'good morning',
    'good evening',
    'how are you today?',
    "what's up",
    'thanks',
    'thank you so much',
    'great, cheers',
    'I appreciate it',
    'bye',
    'see you tomorrow',
    'good night, talk later',
  ],
  parse: (said) => ({
    kind: said.oneOf({
      thanks: ['thanks', 'thank', 'thx', 'cheers', 'appreciate'],
      goodbye: ['bye', 'goodbye', 'see you', 'good night', 'later'],
    }),
  }),
  read: (_call, { kind }) => ({
    text: {
      hello: 'Hello! What shall we work on? Say "help" to see what I can do.',
      thanks: "You're welcome.",
      goodbye: 'Goodbye.',
    }[kind],
  }),
});

const currentTime = readCommand({
  name: 'current_time',
  title: 'Date and time',
  description: 'Gives the date and time in your time zone.',
  group: 'help',
  category: 'temporal',
  args: z.object({}),
  keywords: ['clock', 'today'],
  examples: [
    'what time is it?',
    "what's today's date",
    'what day is it',
    'tell me the current time',
    'which day of the week is it today',
    'do you have the time',
    'what is the date',
    'what month are we in',
    'what time zone am I in',
    'time right now',
  ],
  read({ ctx }) {
    const now = DateTime.now().setZone(ctx.timezone).setLocale('en-GB');
    return {
      text: md`It is ${now.toFormat("HH:mm 'on' cccc d LLLL yyyy")} (${ctx.timezone}).`,
      data: { now: now.toISO(), date: now.toISODate(), timezone: ctx.timezone },
    };
  },
});

export const helpCommands = [help, identity, greeting, currentTime];
