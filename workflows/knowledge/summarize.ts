import type { Part } from '../../activities/knowledge/summaries.js';
import type { StoredFile, Summary } from '../../domain/file.js';
import type { JobInput } from '../../domain/workflow.js';
import { type Run, runJob, stepFailed } from '../run.js';
import { fewAtOnce, groupsOf, LLM_ATTEMPTS } from './in-groups.js';

const NOTES_A_MERGE = 10;

/** Each part is summarized, then the summaries, until one is left. Undefined when the LLM fails. */
async function write(run: Run, parts: Part[]): Promise<Summary | undefined> {
  const options = { attempts: LLM_ATTEMPTS };
  try {
    let notes = await fewAtOnce(parts, (part) => run.task('summarizePart', part, options));
    while (notes.length > 1) {
      const groups = groupsOf(notes, NOTES_A_MERGE);
      notes = await fewAtOnce(groups, (group) => run.task('mergeSummaries', { notes: group }, options));
    }
    return notes[0];
  } catch (error) {
    if (!stepFailed(error)) throw error;
    return undefined;
  }
}

export function summarizeDocument({ job, file }: JobInput<{ file: StoredFile }>) {
  return runJob(job, async (run) => {
    const version = { id: file.id, digest: file.digest };
    const { summary: kept, parts, too_long } = await run.quick('planSummary', version, { quiet: true });
    if (kept) return { file, summary: kept };
    const summary = await write(run, parts);
    if (summary) {
      await run.quick('keepSummary', { file: version, summary }, { quiet: true });
      return { file, summary };
    }
    const why = too_long ? ('too_long' as const) : parts.length > 0 ? ('llm_failed' as const) : ('no_llm' as const);
    return { file, extract: { why, ...(await run.quick('pickKeySentences', version)) } };
  });
}
