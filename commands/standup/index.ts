import type { Command } from '../command.js';

export const standupCommands: Command[] = [];
