// The source folders, each with the folders it may import. `type:` allows type-only imports.
const base = ['domain', 'config'];
const data = [...base, 'db', 'integrations', 'knowledge'];

export const layers = {
  domain: [],
  config: ['domain'],
  db: base,
  integrations: [...base, 'db'],
  knowledge: [...base, 'db', 'integrations'],
  runtime: data,
  workflows: ['domain', 'type:activities'],
  activities: [...data, 'runtime'],
  workers: [...data, 'runtime', 'activities', 'workflows'],
  commands: [...data, 'runtime', 'type:workflows'],
  assistant: [...data, 'runtime', 'commands', 'type:workflows'],
  api: [...data, 'runtime', 'commands', 'assistant'],
  client: ['domain', 'type:assistant', 'type:commands'],
  web: ['domain', 'client'],
  cli: [...data, 'client', 'runtime', 'commands', 'assistant', 'api', 'activities', 'workers'],
};
