import { z } from 'zod';
import { bullets, md, numbered, paragraphs } from '../domain/markdown.js';
import type { Project } from '../domain/project.js';
import { projectsNamed } from '../domain/project-choice.js';
import type { Reply } from '../domain/reply.js';
import { count, wordsOf } from '../domain/words.js';
import { pageCount, paging, text } from './arguments.js';
import { readCommand } from './command.js';
import { maybeProject, projectEntity, projectOf, projectsOf } from './project-args.js';

export function projectData({ tracker, ...project }: Project) {
  return { ...project, tracker, integrations: [{ type: tracker.provider, ...tracker }] };
}

export function trackerName({ tracker }: Project): string {
  return tracker.provider === 'local' ? 'the built-in tracker' : `${tracker.repository} on ${tracker.provider}`;
}

function projectLine(project: Project): string {
  const note = project.is_default ? ' (default)' : project.status === 'archived' ? ' (archived)' : '';
  return md`**${project.name}**${note}, in ${trackerName(project)}`;
}

function projectList(heading: string, projects: Project[], total_count: number): Reply {
  return {
    text: paragraphs(heading, numbered(projects.map(projectLine))),
    data: { projects: projects.map(projectData), total_count },
    entities: projects.map(projectEntity),
  };
}

const listProjects = readCommand({
  name: 'list_projects',
  title: 'List projects',
  description: 'Lists your projects.',
  group: 'projects',
  args: z.object({
    status: z.enum(['active', 'archived', 'all']).default('active').describe('Which to list'),
    ...paging,
  }),
  examples: [
    'list my projects',
    'what projects do I have?',
    'show all projects',
    'which projects am I working on',
    'how many projects are there',
    'show archived projects',
    'give me my project list',
    'what are our active projects',
    'projects',
    'which projects have been archived',
    'name every project I own',
    'what are we working on at the moment, project by project',
    'I want to see our projects',
    'do I have any projects yet',
    'list every project including archived ones',
    'overview of all my projects',
    "what's in my portfolio",
    'pull up the project list',
    'what initiatives are set up in here',
    'run down the projects for me',
    'which products do you track for me',
    'remind me which projects exist',
    'names of all the workstreams',
    'anything in the project archive?',
  ],
  parse: (said) => ({ status: said.oneOf({ archived: ['archived'], all: ['including archived', 'archived too'] }) }),
  async read(call, { status, limit, offset }) {
    const all = (await projectsOf(call)).filter((project) => [project.status, 'all'].includes(status));
    const page = all.slice(offset, offset + limit);
    const noun = status === 'archived' ? 'archived project' : 'project';
    const none = `You have no ${noun}s.${status === 'archived' ? '' : ' Say "create a project called Mobile App" to start.'}`;
    return projectList(
      all.length > 0 ? `${pageCount(page.length, all.length, offset, noun)}:` : none,
      page,
      all.length,
    );
  },
});

const getProject = readCommand({
  name: 'get_project',
  title: 'Show a project',
  description: "Shows a project's description and where its issues live.",
  group: 'projects',
  args: z.object(maybeProject),
  examples: [
    'show the project [Mobile App]',
    'tell me about the [Checkout] project',
    'details of project [Atlas]',
    "what's my default project?",
    'which project is the default',
    'which repository does the [Website] project use',
    'describe the [billing] project',
    'open project [Apollo]',
    'what is this project about',
    'project settings for [Search]',
    'show me project [Growth]',
    'what is the [Atlas] project about',
    'info on the [Payments] project',
    'which tracker is project [Apollo] using',
    "what's the description of project [Website]",
    'which project am I in right now',
    'how is the [Search] project set up',
    'view that project',
    'which repo does [Atlas] use',
    'where do the issues for [Atlas] live',
    'pull up the record for project [Growth]',
    "what's the setup of [Website]",
    'give me the basics on the [Billing] project',
    'which repo sits behind [Apollo]',
    'remind me what [Atlas] is for',
  ],
  parse: (said) => ({ project: said.subject() }),
  async read(call, args) {
    const project = await projectOf(call, args);
    const labels = project.tracker.default_labels.join(', ');
    const facts = [project.description && md`${project.description}`, labels && md`Default labels: ${labels}`].filter(
      Boolean,
    );
    return {
      text: paragraphs(`${projectLine(project)}.`, bullets(facts)),
      data: { project: projectData(project) },
      entities: [projectEntity(project)],
    };
  },
});

const findProject = readCommand({
  name: 'find_project',
  title: 'Find a project',
  description: 'Finds projects by words in their name, description or repository.',
  group: 'projects',
  args: z.object({
    query: text(200).meta({ description: 'Words to look for', ask: 'Which project should I look for?' }),
    ...paging,
  }),
  examples: [
    'find the project about [payments]',
    'find project [Mobile App]',
    'is there a project called [Atlas]?',
    'search projects for [onboarding]',
    'do I have a project for [the website]',
    'look up the project named [Apollo]',
    'which project covers [billing]',
    'locate the [analytics] project',
    'search for a project about [loyalty]',
    'any projects related to [mobile]?',
    'which project has to do with [invoices]',
    'look for projects matching [data]',
    "where's the project for [partner tools]",
    'do we have any project on [security]',
    'find projects with [beta] in the name',
    'which project uses the repo [acme/site]',
    'I forget which project handles [refunds]',
    'track down the project to do with [maps]',
    'one of our projects is about [hiring], which is it',
    'was there a project named something like [Orbit]',
    'hunt for a project on [analytics]',
  ],
  parse: (said) => ({ query: said.subject() }),
  async read(call, { query, limit, offset }) {
    const projects = await projectsOf(call);
    const wanted = wordsOf(query).filter((word) => word !== 'the');
    const described = projects.filter(({ name, description, tracker }) => {
      const words = wordsOf(`${name} ${description} ${tracker.repository ?? ''}`);
      return wanted.length > 0 && wanted.every((part) => words.some((word) => word.startsWith(part)));
    });
    const found = [...new Set([...projectsNamed(projects, query), ...described])];
    const heading =
      found.length > 0 ? md`${count(found.length, 'project')} for "${query}":` : md`No project matches "${query}".`;
    return projectList(heading, found.slice(offset, offset + limit), found.length);
  },
});

export const projectReads = [listProjects, getProject, findProject];
