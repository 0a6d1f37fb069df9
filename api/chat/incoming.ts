import type { Incoming } from '../../integrations/chat/chat.js';
import { observeEvent } from '../rooms.js';
import type { Backend } from '../route.js';
import { askInChat } from './ask.js';
import { answerClick } from './click.js';
import { fileMessage } from './file-message.js';
import { showHome } from './home.js';
import { answerSlash } from './slash.js';

/** Where every platform's receiver ends. Resolves when it may acknowledge, and throws when it must not. */
export async function handleIncoming(backend: Backend, incoming: Incoming): Promise<void> {
  switch (incoming.kind) {
    case 'slash':
      return answerSlash(backend, incoming);
    case 'click':
      return answerClick(backend, incoming);
    case 'file_message':
      return fileMessage(backend, incoming);
    case 'home':
      showHome(backend, incoming).catch((err) => backend.services.log.warn({ err }, 'could not show a home page'));
      return;
    default: {
      const origin = await observeEvent(backend, incoming);
      if (incoming.kind === 'message' && incoming.addressed) await askInChat(backend, incoming, { origin });
    }
  }
}
