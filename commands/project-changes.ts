import { z } from 'zod';
import { nameTaken, projectStore } from '../db/projects.js';
import { PiperError } from '../domain/errors.js';
import type { Said } from '../domain/language/said.js';
import { md } from '../domain/markdown.js';
import type { Project, TrackerConfig } from '../domain/project.js';
import { Question, type Reply } from '../domain/reply.js';
import { listOf } from '../domain/words.js';
import { parseTrackerConfig, trackerConnectors } from '../integrations/trackers/index.js';
import { text } from './arguments.js';
import { type Call, writeCommand } from './command.js';
import { customFields } from './issues/args.js';
import { maybeProject, namedProject, type ProjectArgs, projectEntity, projectOptions } from './project-args.js';
import { projectData, trackerName } from './projects.js';

const name = text(100).regex(/^[^\p{Cc}]+$/u, 'must be one line');
const description = z.string().trim().max(2000).describe('What the project is about');
const location = z.strictObject({ provider: text(50).optional(), repository: text(200).optional() });
const tracker = location
  .extend({
    default_labels: z.array(text(100)).max(20).optional(),
    default_fields: customFields.optional(),
    fallback: location.nullable().optional(),
  })
  .describe('Where its issues live: {provider, repository, default_labels, default_fields, fallback}');

/** What is not given stays as it is. A move to another provider keeps only the labels. */
function changedTracker({ services }: Call, now: TrackerConfig, given: z.infer<typeof tracker>): TrackerConfig {
  const moves = given.provider
    ? given.provider.toLowerCase() !== now.provider
    : given.repository && now.provider === 'local';
  return parseTrackerConfig({ ...(moves ? { default_labels: now.default_labels } : now), ...given }, services.settings);
}

const PROVIDERS = trackerConnectors.map(({ provider }) => provider).join('|');
const AT_PROVIDER = new RegExp(
  String.raw`(?:\b(?:for|with|using|to|on|in|at) )(?:use )?(?:the )?((?:${PROVIDERS}) (?:project|team|repo|repository) \S+)`,
  'i',
);

function repositoryIn(said: Said) {
  const [provider, , named] = said.take(AT_PROVIDER)?.split(' ') ?? [];
  if (provider) return { provider: provider.toLowerCase(), repository: named };
  const repository = said.take(
    /(?:\b(?:for|with|using|to|on|in|at) )?(?:use )?(?:the )?(?:\w+ )?repo(?:sitory)? (\S+\/\S+)/i,
  );
  return repository ? { repository } : undefined;
}

async function refuseTaken({ services, ctx }: Call, wanted: string, exceptId?: string): Promise<void> {
  const projects = await projectStore(services.db, ctx).list();
  const holder = projects.find((project) => project.name.toLowerCase() === wanted.toLowerCase());
  if (holder && holder.id !== exceptId) throw nameTaken(holder.name);
}

/** A change to a project itself never falls back on the default one. */
async function targetOf(call: Call, args: ProjectArgs, status: Project['status'] = 'active'): Promise<Project> {
  const project = await namedProject(call, args);
  if (project) return project;
  if (call.message === undefined) throw new PiperError('invalid', 'Name the project with project or project_id.');
  const projects = (await projectStore(call.services.db, call.ctx).list()).filter((one) => one.status === status);
  if (projects.length === 0) throw new PiperError('not_found', `You have no ${status} projects.`);
  throw new Question('Which project?', { options: projectOptions(projects.slice(0, 10)), argument: 'project' });
}

const about = (project: Project, sentence: string): Reply => ({
  text: sentence,
  data: { project: projectData(project) },
  entities: [projectEntity(project)],
});

const createProject = writeCommand({
  name: 'create_project',
  title: 'Create a project',
  description: 'Creates a project, in the built-in tracker unless you name another.',
  group: 'projects',
  args: z.object({
    name: name.meta({ description: "The project's name", ask: 'What should the project be called?' }),
    description: description.default(''),
    tracker: tracker.optional(),
  }),
  examples: [
    'create a project called [Mobile App]',
    'new project [Checkout]',
    'start a new project named [Q3 Launch]',
    'add a project for [the partner portal]',
    'set up a project called [Website] with the repo acme/site',
    'make a new project: [Data Platform]',
    'create project [Atlas]',
    'I want to begin a new project',
    'spin up a project for [onboarding]',
    'kick off a project called [Apollo]',
    'I need a new project for [the loyalty programme]',
    'open a new project called [Hiring]',
    'create a project',
    'set up a [Support Tools] project',
    'add [Partner API] as a new project',
    'make me a project named [Research]',
    'start a project and call it [Orion]',
    'new project called [Docs] using the repo acme/docs',
    'add project [Helpdesk]',
    'create a new project [Field Sales]',
    'add a project "Data Cleanup"',
    "we're starting a new initiative called [Helios], set it up",
    'give [Partner Portal] its own project',
    'register a fresh project, name it [Nova]',
    "I'd like a separate project for [support tooling]",
    'stand up a project named [Labs]',
  ],
  parse: (said) => ({ tracker: repositoryIn(said), name: said.subject() }),
  workflow: 'createProject',
  async prepare(call, args) {
    await refuseTaken(call, args.name);
    return {
      input: { ...args, tracker: parseTrackerConfig(args.tracker, call.services.settings) },
      text: md`Creating the project ${args.name}.`,
    };
  },
  done: ({ project }) =>
    about(
      project,
      md`Created the project **${project.name}**, in ${trackerName(project)}.${project.is_default ? ' It is your default.' : ''}`,
    ),
});

const updateProject = writeCommand({
  name: 'update_project',
  title: 'Change a project',
  description: "Changes a project's name, description or tracker.",
  group: 'projects',
  keywords: ['rename', 'repository'],
  args: z.object({
    ...maybeProject,
    name: name.optional().describe('Its new name'),
    description: description.optional(),
    tracker: tracker.optional(),
  }),
  examples: [
    'rename the project [Mobile App] to Mobile',
    'rename project [Atlas] to Atlas 2',
    'change the name of project [Checkout] to Payments',
    'set the description of project [Website] to our public site',
    'update the [Search] project description: ranking and filters',
    'point the project [Website] at the repo acme/site',
    'connect project [Atlas] to the repository acme/atlas',
    'edit the project [Apollo]',
    'rename [Website] to Marketing Site',
    'call the [Apollo] project Artemis instead',
    'give project [Growth] a new description',
    'change the repo of project [Search] to acme/search',
    'change the description of [Atlas] to maps for field teams',
    'rename this project to Orion',
    'update the project settings',
    "switch the [Billing] project's tracker to the repo acme/billing",
    'the [Search] project is now named Discovery',
    'project [Atlas] should be named Globe',
    '[Atlas] has been rebranded, call the project Globe',
    'fix the name of project [Serach]',
    'the [Website] project moved to the repo acme/web',
    'reword the blurb on the [Billing] project',
    'swap the repository on project [Apollo]',
  ],
  parse(said) {
    const repository = repositoryIn(said);
    const describes = said.has(/\bdescription\b/i);
    const value = repository ? undefined : said.take(/(?:\s(?:to|as)\s|:\s*)"?(.+?)"?$/is);
    return { tracker: repository, [describes ? 'description' : 'name']: value, project: said.subject() };
  },
  workflow: 'updateProject',
  async prepare(call, args) {
    const project = await targetOf(call, args);
    if (args.name === undefined && args.description === undefined && !args.tracker) {
      throw new PiperError('invalid', `Say what to change in ${project.name}: its name, description or tracker.`);
    }
    if (args.name) await refuseTaken(call, args.name, project.id);
    const changes = {
      name: args.name,
      description: args.description,
      tracker: args.tracker && changedTracker(call, project.tracker, args.tracker),
    };
    return { input: { project_id: project.id, changes }, text: md`Updating the project ${project.name}.` };
  },
  done: ({ project, changed }) =>
    about(
      project,
      changed.length > 0
        ? md`Changed the ${listOf(changed)} of **${project.name}**.`
        : md`**${project.name}** was already like that.`,
    ),
});

const onProject = (doing: string, status?: Project['status']) => ({
  group: 'projects' as const,
  args: z.object(maybeProject),
  parse: (said: Said) => ({ project: said.subject() }),
  async prepare(call: Call, args: ProjectArgs) {
    const project = await targetOf(call, args, status);
    return { input: { project_id: project.id }, text: md`${doing} ${project.name}.` };
  },
});

const setDefaultProject = writeCommand({
  ...onProject('Switching your default project to'),
  name: 'set_default_project',
  title: 'Set the default project',
  description: 'Makes a project the one used when you name none.',
  examples: [
    'make [Mobile App] my default project',
    'set my default project to [Checkout]',
    'use [Atlas] by default',
    'switch to the project [Website]',
    'change the default project to [Search]',
    'set [Apollo] as the default',
    'from now on work in project [Billing]',
    'default project should be [Growth]',
    'switch to [Payments]',
    'make this project the default',
    'I want [Atlas] as my main project',
    'use the [Website] project unless I say otherwise',
    'default to [Checkout] from now on',
    'make it my default',
    'change my current project to [Apollo]',
    'set the default project',
    "assume I mean [Atlas] when I don't name a project",
    'put new issues in [Growth] by default',
    '[Billing] is my main project now',
    'pin [Website] as my go-to project',
    'make [Apollo] the primary one',
  ],
  workflow: 'setDefaultProject',
  done: ({ project }) => about(project, md`**${project.name}** is now your default project.`),
});

const archiveProject = writeCommand({
  ...onProject('Archiving'),
  name: 'archive_project',
  title: 'Archive a project',
  description: 'Hides a project from lists. Nothing is deleted.',
  keywords: ['delete', 'remove'],
  examples: [
    'archive the project [Mobile App]',
    'archive [Atlas]',
    'shelve the [Website] project',
    'retire project [Apollo]',
    'put the [Checkout] project in the archive',
    'we are finished with the [Search] project, archive it',
    'delete the project [Legacy]',
    'hide the project [Billing] from my list',
    'archive this project',
    'close the [Growth] project',
    'remove the [Payments] project',
    'mothball [Apollo]',
    'wind down project [Atlas]',
    'move [Website] to the archive',
    'get rid of the [Search] project',
    'mark project [Billing] as inactive',
    'archive it',
    '[Atlas] is dead, archive it',
    'sunset the [Growth] project',
    'put [Apollo] on ice',
    "we've wrapped up [Website], tuck the project away",
    'park the [Billing] project',
    'decommission project [Legacy]',
  ],
  workflow: 'archiveProject',
  done: ({ project, changed }) =>
    about(
      project,
      changed.length > 0
        ? md`Archived **${project.name}**. Nothing was deleted, and you can restore it.`
        : md`**${project.name}** was already archived.`,
    ),
});

const restoreProject = writeCommand({
  ...onProject('Restoring', 'archived'),
  name: 'restore_project',
  title: 'Restore a project',
  description: 'Brings an archived project back.',
  keywords: ['unarchive'],
  examples: [
    'restore the project [Mobile App]',
    'unarchive [Atlas]',
    'bring back the [Website] project',
    'reactivate project [Apollo]',
    'take the [Checkout] project out of the archive',
    'make the [Search] project active again',
    'restore [Billing]',
    'revive the archived project [Growth]',
    'unarchive that project',
    'reopen the [Payments] project',
    'get [Atlas] back from the archive',
    'un-archive project [Search]',
    "we're picking the [Apollo] project up again, restore it",
    'resurrect project [Legacy]',
    'recover the [Website] project',
    'unhide project [Billing]',
    '[Atlas] is back on, unarchive it',
    'pull [Growth] out of mothballs',
    'wake the [Apollo] project back up',
    'I archived [Website] by mistake, bring it back',
    'put project [Billing] back on the active list',
  ],
  workflow: 'restoreProject',
  done: ({ project, changed }) =>
    about(project, changed.length > 0 ? md`Restored **${project.name}**.` : md`**${project.name}** was not archived.`),
});

export const projectWrites = [createProject, updateProject, setDefaultProject, archiveProject, restoreProject];
