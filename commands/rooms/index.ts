import type { Command } from '../command.js';

export const roomCommands: Command[] = [];
