import type { Command } from '../command.js';
import { statusReport, whatChanged } from './changes.js';
import { needsAttention, prioritiesCommand } from './priorities.js';
import { cancelSchedule, listSchedules, scheduleStandup } from './schedules.js';
import { standup } from './standup.js';

export const standupCommands: Command[] = [
  standup,
  prioritiesCommand,
  needsAttention,
  whatChanged,
  statusReport,
  listSchedules,
  scheduleStandup,
  cancelSchedule,
];
