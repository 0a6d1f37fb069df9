import { PiperError } from './errors.js';
import { wordsOf } from './words.js';

// What people mean by these is a place's clock, daylight saving included.
const familiar: Record<string, string[]> = {
  'America/Los_Angeles': ['pacific', 'pt', 'pst', 'pdt', 'san francisco', 'seattle', 'california'],
  'America/Denver': ['mountain', 'mt', 'mst', 'mdt'],
  'America/Chicago': ['central', 'ct', 'cst', 'cdt'],
  'America/New_York': ['eastern', 'et', 'est', 'edt', 'nyc', 'boston'],
  'Europe/London': ['uk', 'bst'],
  'Europe/Berlin': ['cet', 'cest', 'central european', 'germany'],
  'Asia/Kolkata': ['india', 'kolkata', 'mumbai', 'delhi', 'bangalore', 'bengaluru'],
  'Asia/Tokyo': ['japan', 'jst'],
  UTC: ['utc', 'gmt'],
};

/** The IANA name for "Europe/Berlin", "berlin" or "Pacific time". */
export function timeZoneNamed(name: string): string {
  const key = (text: string) =>
    wordsOf(text)
      .filter((word) => !['time', 'zone', 'timezone', 'standard', 'us'].includes(word))
      .join(' ');
  const wanted = key(name);
  const zone =
    Object.keys(familiar).find((candidate) => familiar[candidate]?.includes(wanted)) ??
    Intl.supportedValuesOf('timeZone').find((candidate) =>
      [candidate, candidate.split('/').at(-1) ?? ''].map(key).includes(wanted),
    );
  if (zone) return zone;
  try {
    // The list above leaves out aliases such as Europe/Kyiv.
    if (name.includes('/') && new Intl.DateTimeFormat('en', { timeZone: name })) return name;
  } catch {
    // Refused below.
  }
  throw new PiperError(
    'invalid',
    `"${name}" is not a time zone I know. Give a name such as Europe/Berlin, or a large city.`,
  );
}
