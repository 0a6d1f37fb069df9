import type { Command } from '../command.js';

export const knowledgeCommands: Command[] = [];
