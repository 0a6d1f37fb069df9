import { UNTITLED, webLink } from '../calendar.js';
import { type Block, properties, textOf } from './file.js';

const is = (block: Block, name: string, value: string) => textOf(block, name)?.toUpperCase() === value;

export function titleOf(block: Block): string {
  return textOf(block, 'SUMMARY') ?? UNTITLED;
}

export function isCancelled(block: Block): boolean {
  return is(block, 'STATUS', 'CANCELLED');
}

/** What a block says besides its time. `own` holds the user's addresses in lower case. */
export function detailsOf(block: Block, own: string[]) {
  const people = [...properties(block, 'ORGANIZER'), ...properties(block, 'ATTENDEE')]
    .filter(({ parameters }) => !/^(ROOM|RESOURCE)$/i.test(String(parameters.cutype)))
    .map(({ value, parameters }) => ({
      address: String(parameters.email ?? value.replace(/^mailto:/i, '')).toLowerCase(),
      declined: /^DECLINED$/i.test(String(parameters.partstat)),
    }));
  const declined = people.some((person) => person.declined && own.includes(person.address));
  const free = is(block, 'TRANSP', 'TRANSPARENT') || is(block, 'X-MICROSOFT-CDO-BUSYSTATUS', 'FREE');
  const others = people
    .map(({ address }) => address)
    .filter((address) => address.includes('@') && !own.includes(address));
  const call = ['CONFERENCE', 'X-GOOGLE-CONFERENCE', 'X-MICROSOFT-SKYPETEAMSMEETINGURL'].map((name) =>
    textOf(block, name),
  );
  return {
    title: titleOf(block),
    busy: !declined && !free,
    declined,
    time_block: is(block, 'X-MICROSOFT-CDO-BUSYSTATUS', 'OOF'),
    attendees: [...new Set(others)],
    location: textOf(block, 'LOCATION'),
    url: webLink(textOf(block, 'URL')),
    join_url: call.find(webLink),
  };
}
