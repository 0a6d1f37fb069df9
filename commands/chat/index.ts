import type { Command } from '../command.js';
import { setChannelProject } from './channel-project.js';
import { postMessage } from './post.js';

export const chatCommands: Command[] = [postMessage, setChannelProject];
