import { z } from 'zod';
import { projectStore } from '../../db/projects.js';
import { PiperError } from '../../domain/errors.js';
import { md } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { text } from '../arguments.js';
import { type Call, writeCommand } from '../command.js';
import { maybeProject, namedProject, type ProjectArgs, projectOptions } from '../project-args.js';
import { CHANNEL, roomFor } from './room.js';

async function chosen(call: Call, args: ProjectArgs) {
  const project = await namedProject(call, args);
  if (project) return { name: project.name, repository: project.tracker.repository };
  const active = (await projectStore(call.services.db, call.ctx).list()).filter(({ status }) => status === 'active');
  throw new Question('Which project is this channel for?', { options: projectOptions(active), argument: 'project' });
}

export const setChannelProject = writeCommand({
  name: 'set_channel_project',
  title: "Set a channel's project",
  description: 'Makes requests in a chat channel go to one project unless they name another.',
  group: 'projects',
  keywords: ['chat', 'channel', 'default'],
  needs: 'chat',
  args: z.object({
    ...maybeProject,
    channel: text(200).optional().describe('The channel; the one you are in unless given'),
    clear: z.boolean().optional().describe('Leave the channel with no project'),
  }),
  examples: [
    'use Mobile App for this channel',
    'use the Billing project for this channel',
    'use Platform in this channel',
    'for this channel, use Payments',
    'use Checkout for #web',
    'from now on use Growth for this channel',
    "set this channel's project to Mobile App",
    'make Website the default project for this channel',
    'this channel is for the Billing project',
    'set the default project of #mobile to Mobile App',
    'link this channel to the Payments project',
    'issues from this channel should go to Website',
    'make Platform the project for #backend',
    "change this channel's default project",
    'set the channel project',
    "clear this channel's project",
    'remove the default project from this channel',
    'unset the project for #design',
  ],
  parse(said) {
    const found = CHANNEL.exec(said.text);
    return { channel: found?.[1], clear: said.has(/\b(clear|remove|unset|unlink|forget)\b/i) || undefined };
  },
  workflow: 'setChannelProject',
  async prepare(call, args) {
    const { chat, person_id, isPublic, room } = await roomFor(call, args.channel);
    // Anyone can name a public channel, and this decides where its members' filings go.
    if (isPublic && !(await chat.roomsOf(person_id)).some(({ id }) => id === room.room_id))
      throw new PiperError('forbidden', `Only members of #${room.name} can set its project. Join it first.`);
    const project = args.clear ? null : await chosen(call, args);
    return { input: { room, project }, text: md`Changing the project of #${room.name}.` };
  },
  done: ({ channel, project }) => ({
    text: project
      ? md`Requests in #${channel} now go to ${project.name}, for everyone who has a project of that name${project.repository ? ` or on ${project.repository}` : ''}.`
      : md`Requests in #${channel} now go to each person's own default project.`,
    data: { channel, project },
  }),
});
