import { PiperError } from '../domain/errors.js';

const fitsCalendar = (start: Buffer, encoding: BufferEncoding) => /^\s*BEGIN:VCALENDAR/i.test(start.toString(encoding));

/** Whether a file is an iCalendar one, whatever it is called. One that only claims to be is refused. */
export function isCalendar(name: string, bytes: Buffer): boolean {
  const start = bytes.subarray(0, 256);
  // Without its first byte, big-endian UTF-16 reads as little-endian past the byte-order mark.
  const asUtf16 = start.subarray(start[0] === 0xfe ? 3 : 0);
  if (fitsCalendar(start, 'utf8') || fitsCalendar(asUtf16, 'utf16le')) return true;
  if (!/\.ics$/i.test(name)) return false;
  const message = 'This file is named .ics but holds no calendar. Export the calendar again, and upload that.';
  throw new PiperError('invalid', message, { code: 'FILE_BROKEN' });
}
