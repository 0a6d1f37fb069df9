import { PiperError } from '../domain/errors.js';
import { localSettings } from './local.js';
import { readStack } from './stack/stack.js';

export function status({ json }: { json?: boolean }): void {
  const settings = localSettings();
  const stack = readStack(settings);
  if (!stack)
    throw new PiperError('unavailable', `Piper is not running on ${settings.PIPER_HOME}. Start it with \`piper up\`.`);
  const addresses = {
    url: stack.url ?? null,
    temporal_address: settings.TEMPORAL_ADDRESS ?? null,
    temporal_ui_url: settings.TEMPORAL_UI_URL ?? null,
  };
  const servers = Object.entries(stack.services).map(([name, { pid, port }]) => [name, `port ${port}, pid ${pid}`]);
  const rows = [
    ['API', addresses.url ?? 'starting'],
    ['Temporal UI', addresses.temporal_ui_url ?? 'not run by Piper'],
    ...servers,
  ];
  console.log(
    json
      ? JSON.stringify({ ...addresses, services: stack.services })
      : rows.map(([name = '', value]) => name.padEnd(13) + value).join('\n'),
  );
}
