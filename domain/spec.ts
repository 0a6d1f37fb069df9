import type { Match } from './backlog.js';
import { describeLocation, type Location } from './document.js';
import { md, paragraphs, quote } from './markdown.js';
import { folded, shorten } from './words.js';
import type { Change } from './workflow.js';

export const MOST_PROPOSALS = 100;

/** An issue that a document calls for. With no `quote`, the body is the document's own words. */
export interface Proposal {
  title: string;
  body: string;
  quote?: string;
  location: Location;
}

/** Passages overlap, so one requirement can be proposed twice. */
export function withoutRepeats(proposals: Proposal[]): Proposal[] {
  const titles = proposals.map(({ title }) => folded(title));
  return proposals.filter((_, at) => titles.indexOf(titles[at] ?? '') === at);
}

const sourceOf = (fileName: string, { location }: Proposal) =>
  [fileName, describeLocation({ ...location, headings: location.headings.slice(-1) })].filter(Boolean).join(', ');

export const bodyOf = (fileName: string, proposal: Proposal): string =>
  paragraphs(proposal.body, proposal.quote && quote(proposal.quote), md`From ${sourceOf(fileName, proposal)}.`);

export function changeFor(fileName: string, proposal: Proposal, twin: Match | null | undefined): Change {
  const after = paragraphs(
    twin &&
      `Likely a duplicate of ${twin.key}, "${shorten(twin.title, 80)}"${twin.state === 'closed' ? ' (closed)' : ''}.`,
    `From ${sourceOf(fileName, proposal)}: "${proposal.quote ?? proposal.body}"`,
    // What an LLM wrote is shown too, since it is what will be filed.
    proposal.quote && proposal.body,
  );
  return { item: proposal.title, before: null, after };
}
