import type { Project } from './project.js';

/** How a room names its default project. Projects are personal, so an id would serve only one member. */
export interface RoomProject {
  name: string;
  repository?: string;
}

const same = (a?: string, b?: string) => a !== undefined && a.toLowerCase() === b?.toLowerCase();

/** A person's own projects that the room's stands for: those on its repository, or else of its name. */
export function projectsFitting(projects: Project[], { name, repository }: RoomProject): Project[] {
  const active = projects.filter(({ status }) => status === 'active');
  const onRepository = active.filter(({ tracker }) => same(repository, tracker.repository));
  const named = (onRepository.length > 0 ? onRepository : active).filter((project) => same(name, project.name));
  return named.length > 0 ? named : onRepository;
}
