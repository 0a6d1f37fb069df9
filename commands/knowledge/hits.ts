import { describeLocation } from '../../domain/document.js';
import { link, md } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import { shorten } from '../../domain/words.js';
import type { Hit } from '../../knowledge/search/search.js';
import { snippetOf } from '../../knowledge/search/snippet.js';
import { fileEntity } from './file-args.js';

/** A hit as replies carry it. */
export function hitData({ file, text, location, score }: Hit, query: string) {
  return { ...file, snippet: snippetOf(text, query), score: Math.round(score * 10_000) / 10_000, location };
}

/** "spec.pdf, page 3, Payments" */
export function sourceOf({ file, location }: Pick<Hit, 'file' | 'location'>): string {
  const place = describeLocation({ ...location, headings: location.headings.slice(-1) });
  return `**${link(file.name, file.url)}**${place && md`, ${shorten(place, 120)}`}`;
}

export const hitLine = (hit: Hit, query: string): string => `${sourceOf(hit)}: ${md`${snippetOf(hit.text, query)}`}`;

/** The files of some hits, each once. */
export const entitiesOf = (hits: Hit[]) => [...new Map(hits.map(({ file }) => [file.id, fileEntity(file)])).values()];

/** Marks a reply whose search went partly or wholly without vectors. */
export function fallingShort(shortfall: string | undefined): Pick<Reply, 'warnings' | 'fallback'> {
  if (!shortfall) return {};
  return { warnings: [shortfall], fallback: { error: shortfall, suggestion: "Use the document's own words for now." } };
}

export const HOW_TO_UPLOAD = 'Add one with `piper upload FILE`, or POST it to /api/v1/files.';

/** How long a search of files alone waits for vectors, as a multiple of the deadline of a search of everything. */
export const PATIENCE = 6;
