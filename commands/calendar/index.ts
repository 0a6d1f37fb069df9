import type { Command } from '../command.js';
import { calendarAgenda, calendarToday, nextMeetingCommand } from './agenda.js';
import { cancelMeeting } from './cancel.js';
import { findFreeTime, meetingLoadCommand } from './free-time.js';
import { scheduleMeeting } from './schedule.js';

export const calendarCommands: Command[] = [
  calendarToday,
  calendarAgenda,
  nextMeetingCommand,
  findFreeTime,
  meetingLoadCommand,
  scheduleMeeting,
  cancelMeeting,
];
