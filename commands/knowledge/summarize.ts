import { z } from 'zod';
import { bullets, escapeMarkdown, md, paragraphs } from '../../domain/markdown.js';
import { writeCommand } from '../command.js';
import { analysisText } from './analysis-text.js';
import { documentOf, fileEntity, fileName, fileSaid } from './file-args.js';

const reasons = {
  no_llm: 'No LLM was used',
  llm_failed: 'The LLM gave no usable answer',
  too_long: 'The file is too long to send to the LLM',
};

export const summarizeDocument = writeCommand({
  name: 'summarize_document',
  title: 'Summarize a document',
  description: 'Gives the gist and the main points of an uploaded document.',
  group: 'knowledge',
  args: z.object({ file: fileName }),
  examples: [
    'summarize [the checkout PRD]',
    'give me a summary of that document',
    'tl;dr of [the research report]',
    'sum up [roadmap.pdf]',
    "what's the gist of [the launch plan]?",
    'summarize the file I just uploaded',
    'key points of [the retro notes]',
    'condense [the contract] into a few bullets',
    'summarize it',
    'give me the short version of the [security] doc',
    'what are the main takeaways from [the survey write-up]?',
    'write an abstract of this paper',
    'boil down the spec for me',
    'I need an overview of the document [pricing study]',
    'recap the PDF',
    'summarize a document',
    'show me that summary again',
    'that summary again',
    'tldr [the hiring doc]',
    'summarise [the annual plan] for me',
    'summarize the first document',
    'summarise the second one',
  ],
  parse: (said) => ({ file: fileSaid(said) }),
  workflow: 'summarizeDocument',
  async prepare(call, args) {
    const file = await documentOf(call, args.file);
    return { input: { file }, text: md`Summarizing ${file.name}.`, hold: true, previews: false };
  },
  done({ file, summary, extract }) {
    const sentences = extract?.key_sentences ?? [];
    const points =
      summary?.points ?? sentences.map(({ text, location: { page } }) => (page ? `${text} (page ${page})` : text));
    const what = extract?.analysis ? 'this is what the file holds' : "these are the document's own key sentences";
    return {
      text: paragraphs(
        md`Summary of **${file.name}**:`,
        summary && escapeMarkdown(summary.overview),
        bullets(points.map(escapeMarkdown)),
        extract?.analysis && analysisText(extract.analysis),
        extract && `${reasons[extract.why]}, so ${what}.`,
      ),
      data: { file, summary: summary?.overview ?? points.join(' '), points, llm_used: summary !== undefined },
      entities: [fileEntity(file)],
      warnings: file.warnings,
    };
  },
});
