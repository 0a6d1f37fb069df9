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
    'what sort of questions can I ask you',
    'what are you good at',
    'tell me what you are able to do',
    'what skills do you have',
    'how can you help me?',
    'what subjects do you know about',
    "I'm lost, how does this work",
    'show the menu of options',
    'what else do you do',
    'give me some examples of things to say',
    'is there a manual',
    'help me',
    'what can you do with [reminders]',
    'what types of tasks do you handle',
    'what are you useful for',
    'how do I work with you',
    "I don't know how to use you",
    'give me the tour',
    "what's in your toolbox",
    'first time using this, what are my options',
    'what requests do you understand',
    'point me to the instructions',
    "I'm stuck, what can I type here",
    'cheat sheet',
    'run me through your abilities',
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
    'what are you exactly',
    'do you have a name',
    'what do people call you',
    'who made you',
    'am I chatting with a human',
    'what kind of assistant are you',
    'are you a computer program',
    'who is this?',
    "what's your purpose",
    'are you real',
    'which company built you',
    'what name do you go by',
    'how should I address you',
    'remind me what you are',
    'is there a person behind this',
    'what am I speaking with',
    "so what's your deal",
    'explain what Piper is',
    'what sort of software are you',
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
    'good afternoon',
    'hiya',
    'yo',
    'howdy',
    'greetings',
    'morning!',
    "how's it going",
    'how have you been',
    'how is your day going',
    'nice to meet you',
    "hope you're doing well",
    'are you there?',
    'are you doing okay',
    'how are things with you',
    'hola',
    'many thanks for your help',
    "that's perfect, you've been a big help",
    "I'm grateful for that",
    'nice work',
    'much obliged',
    'goodbye',
    'catch you later',
    "that's all for now",
    'I have to go',
    'it was nice talking to you',
    'have a good weekend',
    'take care',
    'farewell',
    'signing off',
    'bonjour',
    'ahoy',
    'long time no see',
    'cheers mate',
    'morning all',
    'ta very much',
    "you're a lifesaver",
    "I'm off for the day",
    'logging off now, night',
    'hey hey',
    'brilliant, thank you',
    'back again, hello',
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
    "what's the time now",
    'what year is it',
    'is today Tuesday?',
    'give me the date and time',
    'what day of the month is it',
    'how late is it',
    'what does the clock say',
    "I need to know today's date",
    'what will the date be tomorrow',
    'what day are we on',
    'is it noon yet',
    'current date',
    'what hour is it',
    "what's the time in London",
    "I've lost track of the days",
    'got the time?',
    'remind me what the date is',
    'is it Friday yet',
    "what's the hour where I am",
    'which week of the year is this',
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
