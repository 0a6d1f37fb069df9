import type { Project } from '../../domain/project.js';
import { openCommand } from '../lib/actions.js';
import { useRead } from '../lib/query.js';
import { chooseFiles } from '../lib/uploads.js';
import { Icon, type IconName, Logo } from '../ui/icon.js';
import { startMessage } from './composer.js';
import { send } from './conversation.js';

type Starter = [icon: IconName, title: string, hint: string, run: () => void];

export function Welcome() {
  const projects = useRead<{ projects: Project[] }>('list_projects').value?.data?.projects;
  const project = projects?.find(({ is_default }) => is_default);
  const first: Starter =
    projects?.length === 0
      ? [
          'project',
          'Create your first project',
          'Issues live in a project. It needs only a name',
          () => openCommand('create_project'),
        ]
      : [
          'open',
          'File an issue',
          `Describe it, and it goes to ${project?.name ?? 'your project'}`,
          () => startMessage('File a bug: '),
        ];
  const starters: Starter[] = [
    first,
    ['flag', 'What should I focus on?', 'Your issues and todos, ranked', () => send('What should I focus on today?')],
    ['bell', 'Set a reminder', 'It arrives even after a restart', () => startMessage('Remind me tomorrow at 9 to ')],
    ['document', 'Upload a spec', 'Search it, or turn it into issues', chooseFiles],
  ];
  return (
    <div class="welcome">
      <Logo />
      <h2>What needs doing?</h2>
      <p class="muted">Say it in your own words. Piper shows bulk changes first, and leaves a receipt for each.</p>
      <div class="starters">
        {starters.map(([icon, title, hint, run]) => (
          <button type="button" key={title} onClick={run}>
            <Icon name={icon} />
            <span class="title">{title}</span>
            <small>{hint}</small>
          </button>
        ))}
      </div>
      <button type="button" class="aside" onClick={() => send('help')}>
        See everything Piper can do
      </button>
    </div>
  );
}
