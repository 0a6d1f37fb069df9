import { argumentsOf } from '../commands/arguments.js';
import type { Command } from '../commands/command.js';
import { type ProjectArgs, pickNamed, projectOptions, worksInProject } from '../commands/project-args.js';
import { parseIssueKey } from '../domain/issue.js';
import { type Project, projectsTracking } from '../domain/project.js';
import { chooseProject, projectsNamed } from '../domain/project-choice.js';
import { parsePhrase } from '../domain/references/phrase.js';
import { type Args, Question } from '../domain/reply.js';
import type { Resolver } from './references.js';
import type { Session } from './session.js';

/** A question whose answer confirms the session's project. */
export class ProjectQuestion extends Question {}

const named = ({ project, project_id }: Args): ProjectArgs => ({
  project: typeof project === 'string' ? project : undefined,
  project_id: typeof project_id === 'string' ? project_id : undefined,
});

const issuesNamed = (command: Command, args: Args) =>
  argumentsOf(command)
    .filter(({ refers }) => refers === 'issue')
    .flatMap(({ name }) => args[name] ?? []);

/** "Close 12" after a reply that showed #12 means that one, unless the talk has moved to another project since. */
async function projectThatShowed(resolver: Resolver, session: Session, command: Command, args: Args) {
  const keys = issuesNamed(command, args).map((value) => String(value).replace(/^(?=\d)/, '#'));
  if (keys.length === 0) return undefined;
  const entities = (await resolver.shown()).flatMap((turn) => turn.entities);
  const id = entities.findLast((entity) => entity.kind === 'issue' && keys.includes(entity.id))?.project_id;
  return (session.state.last_project ?? id) === id ? id : undefined;
}

/** A key such as PM-12 says which project it is in. */
function projectWithKey(projects: Project[], command: Command, args: Args): string | undefined {
  const key = parseIssueKey(String(issuesNamed(command, args)[0]));
  return key && projectsTracking(projects, key.repository)[0]?.id;
}

/** A project that is named outright, as an id, so that a reference to an issue elsewhere is seen to clash with it. */
export function withNamedProject(projects: Project[], command: Command, args: Args): Args {
  const { project } = named(args);
  if (!project || !worksInProject(command) || (parsePhrase(project) && projectsNamed(projects, project).length === 0))
    return args;
  return { ...args, project: undefined, project_id: pickNamed(projects, { project })?.id };
}

/** Fills in the project that a request is for, asking first when a write could land in the wrong one. */
export async function withProject(
  { session, resolver, projects }: { session: Session; resolver: Resolver; projects: Project[] },
  command: Command,
  args: Args,
  message: string,
): Promise<Args> {
  if (!worksInProject(command)) return args;
  const { state } = session;
  // Choosing a new default is a fresh word on where work goes, so it outranks what the session remembers.
  const defaultId = projects.find((project) => project.is_default)?.id;
  if (state.default_project !== defaultId) {
    Object.assign(state, { default_project: defaultId, confirmed_project: undefined, last_project: undefined });
  }
  const use = (project_id: string) => ({ ...args, project: undefined, project_id });

  const explicit =
    pickNamed(projects, named(args))?.id ??
    projectWithKey(projects, command, args) ??
    (projects.length > 1 ? await projectThatShowed(resolver, session, command, args) : undefined);
  if (explicit) {
    state.last_project = explicit;
    return use(explicit);
  }

  const active = projects.filter((project) => project.status === 'active');
  const context = active.filter((project) => state.project_context?.includes(project.id));
  if (context.length === 1 && context[0]) return use(context[0].id);
  // With a repository named, the project only lends its settings, so there is nothing to ask.
  const writes = command.effect !== 'read' && args.repository === undefined;
  const choice = chooseProject(context.length > 0 ? context : active, state, { message, writes });
  if (!choice) return args;
  if ('ask' in choice)
    throw new ProjectQuestion('Which project is this for?', {
      options: projectOptions(choice.ask),
      argument: 'project',
    });
  if (choice.by === 'inferred') state.last_project = choice.project.id;
  return use(choice.project.id);
}
