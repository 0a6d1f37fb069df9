import { z } from 'zod';
import { fileStore } from '../../db/files.js';
import { md, paragraphs } from '../../domain/markdown.js';
import type { Insights } from '../../knowledge/prepare.js';
import { readCommand } from '../command.js';
import { analysisText } from './analysis-text.js';
import { documentOf, fileEntity, fileName, fileSaid } from './file-args.js';

export const analyzeFileContent = readCommand({
  name: 'analyze_file_content',
  title: 'Analyze a file',
  description: "Gives a document's counts and outline, a table's columns and ranges, or the structure of source code.",
  group: 'knowledge',
  args: z.object({
    file: fileName,
    analysis_type: z
      .enum(['basic', 'code'])
      .default('basic')
      .describe('`basic` suits the file; `code` expects source code'),
  }),
  examples: [
    'analyze [metrics.csv]',
    'what columns are in [the sales spreadsheet]?',
    'show the outline of [the checkout PRD]',
    'how many words are in that document',
    'what functions does [billing.py] define',
    'analyze the file I just uploaded',
    'give me stats on the file [survey.xlsx]',
    "what's the structure of this doc",
    'inspect [config.json]',
    'list the imports and classes in [server.ts]',
    'how many rows does [users.csv] have',
    'break down the contents of the [roadmap] file',
    'run a code analysis on [main.go]',
    'how many pages is [the contract]',
    'what sections does the spec have',
    'profile the data in that table',
    'analyze it',
    'analyze the first document',
  ],
  parse: (said) => ({ file: fileSaid(said) }),
  async read(call, args) {
    const file = await documentOf(call, args.file);
    const { analysis, shortened } = (await fileStore(call.services.db, call.ctx).notes<Insights>(file)).insights;
    const notCode = args.analysis_type === 'code' && analysis.kind !== 'code';
    return {
      text: paragraphs(md`**${file.name}**`, analysisText(analysis)),
      data: { file, analysis },
      entities: [fileEntity(file)],
      warnings: [
        ...file.warnings,
        ...(shortened ? ['The file is large, so the longest lists here stop short of its end.'] : []),
        ...(notCode ? ['This file is not source code, so it has no imports, functions or classes.'] : []),
      ],
    };
  },
});
