import type { Command } from '../command.js';

export const calendarCommands: Command[] = [];
