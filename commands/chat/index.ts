import type { Command } from '../command.js';

export const chatCommands: Command[] = [];
