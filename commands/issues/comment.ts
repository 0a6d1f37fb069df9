import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { targetsIn } from '../../domain/issue-sentences.js';
import { wordSet } from '../../domain/language/tokens.js';
import { link, md } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { commentText, inPlace, issueEntity, issueNames, locateIssues } from './args.js';

const COMMENTING = wordSet('comment reply respond note add leave post write say tell ask drop put');

export const commentIssue = writeCommand({
  name: 'comment_issue',
  title: 'Comment on an issue',
  description: 'Posts a comment on an issue, word for word.',
  group: 'issues',
  keywords: ['reply', 'note'],
  needs: 'tracker',
  args: z.object({
    issue: issueNames('The issue: its number, owner/repo#12, its address or words from its title'),
    body: commentText.meta({ description: 'The comment, in Markdown', ask: 'What should the comment say?' }),
    ...inPlace,
  }),
  examples: [
    'comment on #12: [fixed in the next release]',
    'add a comment to issue 7 saying [we are looking into it]',
    'reply on ticket 33 that [I can reproduce this on Firefox]',
    'leave a note on #5: [waiting for design]',
    'post a comment on that issue: [any update here?]',
    'comment [looks good to me] on #21',
    'write on bug 18 that [the customer confirmed the fix]',
    'respond to #40 with [thanks for the report]',
    'add a note to it saying [blocked by legal]',
    'comment on the [login] bug: [still happening today]',
    'say on issue 9 that [we will pick this up next sprint]',
    'comment on 14',
    'tell them on #27 [we need more logs]',
    'ask on ticket 3 [whether this is still needed]',
    'drop a comment on this one: [moved to Q3]',
    'put a comment on #61 that [QA has signed off]',
    'note on #8 that [the workaround is to clear the cache]',
  ],
  parse(said) {
    // Everything after the issue is the user's text, whatever it looks like.
    const body =
      said.take(
        /(?<=^(?:\w+ ){1,5}?(?:on|to) (?:issue |ticket |bug )?(?:\S*\d|it))(?!,? (?:and |or )?#?\d+\b[:,]?(?: *[\uFFFC]| saying| that| and|$))(?: {2,})?(?:,? (?:saying|that|with|to say)\b)?[:,]?\s+(\S.*)$/is,
      ) ??
      said.take(/(?::|\bsaying\b:?)\s+(.+)$/is) ??
      said.take(/\uFFFC+/) ??
      said.subject();
    said.take(/\bthem(?= on\b)/i);
    return { issue: targetsIn(said, COMMENTING).issue, body };
  },
  workflow: 'commentOnIssue',
  async prepare(call, { body, ...which }) {
    const { place, numbers } = await locateIssues(call, which);
    const [number, second] = numbers;
    if (number === undefined || second !== undefined)
      throw new PiperError('invalid', 'A comment goes on one issue at a time. Name one.');
    return {
      input: { target: place.target, number, body },
      text: md`Commenting on ${place.tracker.keyOf(number)} in ${place.name}.`,
    };
  },
  done: ({ issue, place, urls }) => ({
    text: `${md`Commented on ${issue.key} in ${place.name}`}: ${link(issue.title, urls[0])}`,
    data: { issue_number: issue.number, issue_url: issue.url, comment_url: urls[0], comments: urls.length },
    entities: [issueEntity(issue, place, place.tracker)],
    warnings:
      urls.length > 1 ? [`It was too long for ${place.tracker}, so it is in ${count(urls.length, 'comment')}.`] : [],
  }),
});
