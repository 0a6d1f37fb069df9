import { z } from 'zod';
import { LATEST_FILE } from '../../domain/file.js';
import { targetsIn } from '../../domain/issue-sentences.js';
import type { Said } from '../../domain/language/said.js';
import { wordSet } from '../../domain/language/tokens.js';
import { link, md, paragraphs } from '../../domain/markdown.js';
import { writeCommand } from '../command.js';
import { fileEntity, fileName, fileOf } from '../knowledge/file-args.js';
import { inPlace, issueEntity, issueName, locateIssue } from './args.js';

const ATTACHING = wordSet('attach attachment add put upload include link stick pin file document');

/** The file stands between the verb and the last "to" or "on", since its own name may hold those words. */
function fileIn(said: Said): string | undefined {
  said.take(/\bas an attachment\b/i);
  const words = said
    .take(/(?<=^\w+ )(?:(.+?) +(?:to|on|onto|in)(?= (?!.*\b(?:to|onto) ))|(.+)$)/is)
    ?.replace(/^"|"$/g, '');
  if (!words || /^an? (?:attachment|file|document)$/i.test(words)) return undefined;
  if (/\b(?:(?:last|latest) upload|just (?:uploaded|added))\b/i.test(words)) return LATEST_FILE;
  return words.replace(/^(?:the |my )?(?:file|document|doc) (?:called |named )?(?=\S)| I uploaded$/gi, '');
}

export const attachFile = writeCommand({
  name: 'attach_file',
  title: 'Attach a file',
  description: 'Attaches one of your files to an issue, or a link to it where the tracker takes no uploads.',
  group: 'issues',
  keywords: ['attachment', 'upload'],
  needs: 'tracker',
  args: z.object({ file: fileName, issue: issueName, ...inPlace }),
  examples: [
    'attach [the checkout spec] to #12',
    'attach that file to issue 7',
    'add the document [pricing.xlsx] to ticket 31',
    'put [the screenshot] on bug 44 as an attachment',
    'upload [trace.log] to #9',
    'attach it to #18',
    'add [my research notes] as an attachment to that issue',
    'include the file [mockup.png] in issue 23',
    'attach the PDF I uploaded to ticket 5',
    'link the document [launch plan] to #16',
    'add an attachment to #27',
    'stick the latest upload on issue 3',
    'attach [report.pdf] to the login bug',
    'pin that doc to ticket 52',
    'attach a file',
    'attach [notes.md] to PM-12',
  ],
  parse: (said) => ({ file: fileIn(said), issue: targetsIn(said, ATTACHING).issue?.[0] }),
  workflow: 'attachFile',
  async prepare(call, args) {
    const file = await fileOf(call, args.file);
    const { place, number } = await locateIssue(call, args);
    return {
      input: { target: place.target, number, file_id: file.id },
      text: md`Attaching ${file.name} to ${place.tracker.keyOf(number)} in ${place.name}.`,
    };
  },
  done: ({ issue, file, url, uploaded, place }) => ({
    text: paragraphs(
      `Attached ${uploaded ? '' : 'a link to '}${link(file.name, url)} ${md`to ${issue.key} in ${place.name}`}: ${link(issue.title, issue.url)}`,
      uploaded
        ? md`${place.tracker} has its own copy, which anyone who can see the issue can open.`
        : 'This tracker takes no uploads, so a comment links to the file in Piper. Only you can open it, while signed in.',
    ),
    data: { issue_number: issue.number, issue_url: issue.url, file, attachment_url: url, uploaded },
    entities: [issueEntity(issue, place, place.tracker), fileEntity(file)],
  }),
});
