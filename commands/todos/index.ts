import type { Command } from '../command.js';

export const todoCommands: Command[] = [];
