import { PiperError } from './errors.js';

const CLOCK = '(\\d{1,2})(?:[:.h](\\d{2}))?\\s*(?:([ap])\\.?m\\.?)?';
export const HOURS = new RegExp(`\\b${CLOCK}\\s*(?:-|–|to|until|till|and)\\s*${CLOCK}`, 'i');

/** "9 to 5", "8:30am-4pm" or "09:00-17:00", as two `HH:mm` times within one day. */
export function parseWorkingHours(text: string): { work_start: string; work_end: string } {
  const [, ...parts] = HOURS.exec(text) ?? [];
  const minutesOf = ([hour, minute = '0', half]: (string | undefined)[]) => {
    const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
    return Number(minute) < 60 ? hours * 60 + Number(minute) : Number.NaN;
  };
  const start = minutesOf(parts.slice(0, 3));
  let end = minutesOf(parts.slice(3));
  if (end <= start && start < 13 * 60 && !parts[5]) end += 12 * 60;
  if (!(start < end && end < 24 * 60)) {
    throw new PiperError('invalid', `I cannot read "${text}" as working hours within one day. Try "9:00 to 17:30".`);
  }
  const clock = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(11, 16);
  return { work_start: clock(start), work_end: clock(end) };
}
