import { parseXml, XmlElement } from '@rgrove/parse-xml';
import type { HttpClient } from '../../http/client.js';
import { providerError } from '../../http/failures.js';

export const service = { provider: 'caldav', title: 'the CalDAV server' };

const NAMESPACES = 'xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"';

/** One `response` of a multistatus reply. */
export interface Resource {
  url: URL;
  /** The server could not give this resource. */
  failed: boolean;
  /** The elements at the end of a path of names, among the properties that the server has. */
  find(...path: string[]): XmlElement[];
}

// Servers choose their own prefixes, and the names that Piper asks for are distinct without them.
function descend(parents: XmlElement[], ...path: string[]): XmlElement[] {
  const childrenNamed = (name: string) => (parent: XmlElement) =>
    parent.children.filter((node) => node instanceof XmlElement).filter((node) => node.name.split(':').at(-1) === name);
  return path.reduce((elements, name) => elements.flatMap(childrenNamed(name)), parents);
}

/** A server may name another of its hosts, as iCloud does. The password goes to no other domain, nor unencrypted. */
export function resolveHref(href: string, base: URL): URL {
  const url = URL.canParse(href, base.href) ? new URL(href.trim(), base) : undefined;
  const parent = ({ hostname }: URL) => /^[^.]+\.(.+\.[a-z]+)$/.exec(hostname)?.[1] ?? hostname;
  if (url && (url.origin === base.origin || (url.protocol === 'https:' && parent(url) === parent(base)))) return url;
  const reason = 'It points to another server. Connect with the address of the calendar itself.';
  throw providerError(service, { kind: 'invalid', reason });
}

async function multistatus(http: HttpClient, url: URL, method: string, depth: number, body: string) {
  const headers = { depth: String(depth), 'content-type': 'application/xml; charset=utf-8' };
  const reply = await http.send(url.href, { method, headers, body: `<?xml version="1.0" encoding="utf-8"?>${body}` });
  let root: XmlElement | null;
  try {
    // A control character in one event's text is not XML, and must not cost the whole calendar.
    root = parseXml(reply.body.toString().replace(/[^\P{Cc}\r\n\t]/gu, '')).root;
  } catch {
    root = null;
  }
  if (!root?.name.endsWith('multistatus')) {
    throw providerError(service, { kind: 'unavailable', reason: 'Its reply is not CalDAV; check the address.' });
  }
  const isOk = (element: XmlElement) => descend([element], 'status').every(({ text }) => / 2\d\d\b/.test(text));
  return descend([root], 'response').map((response): Resource => {
    const found = descend([response], 'propstat').filter(isOk);
    return {
      url: resolveHref(descend([response], 'href')[0]?.text ?? '', url),
      failed: !isOk(response),
      find: (...path) => descend(found, 'prop', ...path),
    };
  });
}

export function propfind(http: HttpClient, url: URL, depth: 0 | 1, names: string[]): Promise<Resource[]> {
  const props = names.map((name) => `<${name}/>`).join('');
  return multistatus(http, url, 'PROPFIND', depth, `<d:propfind ${NAMESPACES}><d:prop>${props}</d:prop></d:propfind>`);
}

/** The files of a calendar with an event between two UTC stamps. */
export function queryEvents(http: HttpClient, url: URL, start: string, end: string): Promise<Resource[]> {
  const body = `<c:calendar-query ${NAMESPACES}>
    <d:prop><c:calendar-data/></d:prop>
    <c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VEVENT">
      <c:time-range start="${start}" end="${end}"/>
    </c:comp-filter></c:comp-filter></c:filter>
  </c:calendar-query>`;
  return multistatus(http, url, 'REPORT', 1, body);
}
