import { stringify } from 'yaml';
import { slashCommands, usesOf } from '../commands/chat/slash.js';
import { registry } from '../commands/registry.js';
import { PiperError } from '../domain/errors.js';
import { slackManifest } from '../integrations/chat/slack/manifest.js';

export const slashEntries = () =>
  slashCommands.map((slash) => {
    const uses = usesOf(slash, registry);
    const usage = uses.flatMap((use) => use.usage || []).join(' | ');
    return { name: slash.name, description: uses.map(({ title }) => title).join(', '), usage };
  });

export function manifestText(publicUrl?: string): string {
  if (publicUrl !== undefined && !(publicUrl.startsWith('https://') && URL.canParse(publicUrl)))
    throw new PiperError('invalid', 'Slack needs an https:// address. Leave out --url to use Socket Mode.');
  return stringify(slackManifest(slashEntries(), publicUrl?.replace(/\/+$/, '')));
}
