import { z } from 'zod';
import { distinct } from '../../domain/issue-draft.js';
import { bullets, md, numbered, paragraphs } from '../../domain/markdown.js';
import { count, listOf } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { inPlace, issueEntity, issueLine, names, placeOf } from '../issues/args.js';
import { documentOf, fileEntity, fileName, fileSaid } from './file-args.js';

export const issuesFromDocument = writeCommand({
  name: 'issues_from_document',
  title: 'Turn a document into issues',
  description: "Proposes an issue for each of a document's requirements and action items, and files those you approve.",
  group: 'issues',
  needs: 'tracker',
  args: z.object({ file: fileName, labels: names('Labels for every issue'), ...inPlace }),
  examples: [
    'turn [the checkout PRD] into issues',
    'create tickets from [the launch plan]',
    'break [the onboarding spec] down into issues',
    'make issues out of that document',
    'convert [requirements.docx] to tickets',
    'file an issue for each action item in [the retro notes]',
    'generate a backlog from [the search spec]',
    'split this PRD into user stories',
    'extract tasks from [the kickoff notes] and file them',
    'turn it into tickets',
    'create issues from the file I uploaded',
    'pull the requirements out of [the billing doc] as issues',
    'build tickets based on the document [mobile roadmap]',
    'spec to backlog',
    'propose issues from the spec',
    'turn it into issues',
    'turn that document into tickets',
  ],
  parse: (said) => ({ labels: said.labels(), file: fileSaid(said) }),
  workflow: 'issuesFromDocument',
  async prepare(call, { file: words, labels = [], ...where }) {
    const file = await documentOf(call, words);
    const { target, name } = await placeOf(call, where);
    return {
      input: { file, target, labels },
      text: md`Looking in ${file.name} for issues to file in ${name}.`,
      hold: true,
    };
  },
  done({ file, llm_used, filing }) {
    if (!filing) {
      const text = md`I found no open requirements or action items in **${file.name}**, so nothing was filed. List them under a heading such as "Requirements", and upload it again.`;
      return { text, data: { file, issues: [], llm_used }, entities: [fileEntity(file)] };
    }
    const { place, filed, failed, left_out } = filing;
    const issues = filed.map(({ issue }) => issue);
    const dropped = distinct(filed.flatMap(({ dropped_labels }) => dropped_labels));
    return {
      text: paragraphs(
        md`Filed ${count(issues.length, 'issue')} from **${file.name}** in ${place.name}${issues.length > 0 ? ':' : '.'}`,
        numbered(issues.map(issueLine)),
        failed.length > 0 && `Could not file ${count(failed.length, 'issue')}:`,
        bullets(failed.map(({ title, reason }) => md`${title}. ${reason}`)),
        left_out > 0 && `Left out ${count(left_out, 'issue')}, as you asked.`,
        issues.length > 0 && 'Say "undo" to take back what was filed.',
      ),
      data: { file, issues, failed, left_out, llm_used },
      entities: [...issues.map((issue) => issueEntity(issue, place, place.tracker)), fileEntity(file)],
      warnings: dropped.length > 0 ? [`${place.tracker} dropped ${listOf(dropped)} from the labels.`] : [],
    };
  },
});
