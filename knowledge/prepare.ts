import { clip, type ExtractedDocument, type Passage } from '../domain/document.js';
import type { Posting } from '../domain/file.js';
import { MOST_PROPOSALS } from '../domain/spec.js';
import { analyzeDocument, type DocumentAnalysis } from './analyze/analyze-document.js';
import type { ProposedIssue } from './analyze/proposal.js';
import { proposeIssues } from './analyze/propose-issues.js';
import { type SummarySentence, summarize } from './analyze/summary.js';
import { passagesOf } from './chunk.js';
import { postingsOf } from './search/postings.js';

/** What commands say about a file. It is worked out once, away from the event loop, and stored. */
export interface Insights {
  analysis: DocumentAnalysis;
  /** Some list of the analysis was too long to keep whole. */
  shortened: boolean;
  key_sentences: SummarySentence[];
  /** The first of `proposal_count`. */
  proposals: ProposedIssue[];
  proposal_count: number;
}

/** All that is stored of a document, beside its bytes. */
export interface PreparedDocument extends Omit<ExtractedDocument, 'blocks'> {
  passages: Passage[];
  postings: Posting[];
  term_count: number;
  insights: Insights;
}

const LONGEST_LIST = 1000;
const MOST_TABLES = 50;
const LONGEST_PROPOSAL = 4000;

function insightsOf(document: ExtractedDocument): Insights {
  let shortened = false;
  const analysis = JSON.stringify(analyzeDocument(document), (key, value) => {
    const most = key === 'tables' ? MOST_TABLES : LONGEST_LIST;
    if (!Array.isArray(value) || value.length <= most) return value;
    shortened = true;
    return value.slice(0, most);
  });
  const proposals = proposeIssues(document);
  return {
    analysis: JSON.parse(analysis),
    shortened,
    key_sentences: summarize(document, document.blocks.length > 200 ? 8 : 5),
    proposals: proposals.slice(0, MOST_PROPOSALS).map((one) => ({ ...one, body: clip(one.body, LONGEST_PROPOSAL) })),
    proposal_count: proposals.length,
  };
}

/** Slow on a large file, so only a reader process calls it. */
export function prepareDocument(name: string, document: ExtractedDocument): PreparedDocument {
  const { blocks, ...about } = document;
  const passages = [...passagesOf(document)];
  const index = postingsOf([name.replace(/\.\w{1,8}$/, ''), about.title], passages);
  return { ...about, passages, ...index, insights: insightsOf(document) };
}
