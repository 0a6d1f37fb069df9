import { isUtf8 } from 'node:buffer';
import ICAL from 'ical.js';
import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';

/** A component of a file. Its lines are parsed only when asked for, so a broken one harms nothing else. */
export interface Block {
  name: string;
  /** Unfolded lines, by property name. */
  lines: Map<string, string[]>;
  children: Block[];
  /** Its text as the file has it. */
  source: string;
}

export interface IcsFile {
  /** The whole text, with LF line ends. */
  source: string;
  name?: string;
  events: Block[];
  zones: Block[];
}

export interface Property {
  parameters: Record<string, unknown>;
  /** As written, escapes included. */
  value: string;
}

/** Why one event cannot be read, worded to follow "was left out:". */
export class BadEvent extends Error {}

function decode(content: Uint8Array): string {
  const [first, second] = content;
  if (first === 0xff || (first && second === 0)) return new TextDecoder('utf-16le').decode(content);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(content);
  if (isUtf8(content)) return new TextDecoder().decode(content);
  // Some programs fold a line in the middle of a character.
  const bytes = Buffer.from(content).toString('latin1');
  const unfolded = Buffer.from(bytes.replace(/\r?\n[ \t]/g, ''), 'latin1');
  return new TextDecoder(isUtf8(unfolded) ? 'utf-8' : 'windows-1252').decode(unfolded);
}

export function parseFile(content: string | Uint8Array): IcsFile {
  const text = typeof content === 'string' ? content : decode(content);
  const source = text.replaceAll('\uFEFF', '').replace(/\r\n?/g, '\n').trim();
  if (!/^BEGIN:VCALENDAR/i.test(source)) {
    throw new PiperError('invalid', 'That is not an iCalendar (.ics) file. Use the calendar’s export or iCal address.');
  }
  const root = newBlock('VCALENDAR');
  let open: Block[] = [];
  let ended = false;
  for (const folded of source.split(/\n(?![ \t])/)) {
    const line = folded.replace(/\n[ \t]/g, '');
    const name = /^[\w-]*/.exec(line)?.[0].toUpperCase() ?? '';
    const component =
      name === 'BEGIN' || name === 'END'
        ? line
            .slice(name.length + 1)
            .trim()
            .toUpperCase()
        : '';
    if (component === 'VCALENDAR') {
      open = [];
      ended = name === 'END';
      continue;
    }
    if (name === 'BEGIN') {
      // Nothing that Piper reads nests deeper, so a missing END cannot swallow the rest of the file.
      open = component === 'VEVENT' || component === 'VTIMEZONE' ? [] : open.slice(0, 1);
      const block = newBlock(component);
      (open.at(-1) ?? root).children.push(block);
      open.push(block);
    }
    for (const block of open) block.source += `${folded}\n`;
    const { lines } = open.at(-1) ?? root;
    if (name === 'END') open.pop();
    else if (!lines.get(name)?.push(line)) lines.set(name, [line]);
  }
  if (!ended) throw new PiperError('invalid', 'That calendar file is cut short. Export or fetch it again.');
  const all = (name: string) => root.children.filter((block) => block.name === name);
  return { source, name: textOf(root, 'X-WR-CALNAME'), events: all('VEVENT'), zones: all('VTIMEZONE') };
}

function newBlock(name: string): Block {
  return { name, lines: new Map(), children: [], source: '' };
}

// With no knowledge of types, ical.js leaves values as written; its own reading of dates accepts 31 February.
const untyped = { value: {}, param: {}, property: {}, propertyGroups: false };
const jCalProperty = z.tuple([z.string(), z.record(z.string(), z.unknown()), z.string(), z.string()]);

export function properties(block: Block, name: string): Property[] {
  return (block.lines.get(name) ?? []).map((line) => {
    try {
      const [, parameters, , value] = jCalProperty.parse(ICAL.parse.property(line, untyped));
      return { parameters, value: value.trim() };
    } catch {
      throw new BadEvent(`its ${name} line is malformed`);
    }
  });
}

/** A descriptive value. One that is malformed counts as absent. */
export function textOf(block: Block, name: string): string | undefined {
  try {
    const value = properties(block, name)[0]?.value;
    return value?.replace(/\\([\\;,nN])/g, (_, sign) => (/n/i.test(sign) ? '\n' : sign)) || undefined;
  } catch {
    return undefined;
  }
}
