import type { Command } from '../command.js';
import { findMentions, whatDidIMiss, whatsHot } from './catch-up.js';
import { setReaction } from './reactions.js';

export const roomCommands: Command[] = [findMentions, whatDidIMiss, whatsHot, setReaction];
