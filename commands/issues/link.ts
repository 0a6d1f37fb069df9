import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { directed, LINK_TYPES, type LinkType } from '../../domain/issue.js';
import { issuesIn, restOf } from '../../domain/issue-sentences.js';
import { wordSet } from '../../domain/language/tokens.js';
import { link, md, paragraphs } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { listOf } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { inPlace, issueEntity, issueNames, locateBeside, locateIssues } from './args.js';

const MOST_LINKS = 10;
const LINKING = wordSet('link relate related connect tie associate mark make add between cross-reference together');

/** The words between the two ends of a link. The first that fits wins. */
const JOINS: [LinkType, RegExp][] = [
  ['blocked_by', /\b(?:blocked (?:by|on)|depend(?:s|ent)? on|wait(?:s|ing) (?:on|for))\b/i],
  ['blocks', /\b(?:block(?:s|ing)?|blocker (?:of|for))\b/i],
  ['duplicate_of', /\b(?:(?:duplicate|dupe?)s? of|duplicates)\b/i],
  ['child_of', /\b(?:(?:sub-?(?:issue|task)s?|child(?:ren)?|part) (?:of|to)|under)\b/i],
  ['parent_of', /\b(?:parent|epic) (?:of|for)\b/i],
  ['relates', /\b(?:to|with)\b/i],
];

export const linkIssues = writeCommand({
  name: 'link_issues',
  title: 'Link issues',
  description: 'Links issues as related, blocking, parent and child, or duplicates.',
  group: 'issues',
  keywords: ['relate', 'block', 'depend', 'duplicate', 'parent'],
  needs: 'tracker',
  args: z.object({
    issue: issueNames('The issue to link from'),
    to: issueNames('The issue to link to').optional(),
    type: z.enum(LINK_TYPES).default('relates').describe('Read as "issue blocks to", "issue is the parent of to"'),
    ...inPlace,
  }),
  examples: [
    'link #12 to #15',
    'link it to #7',
    'mark #9 as a duplicate of #4',
    '#31 blocks #44',
    'relate issue 18 to issue 23',
    'connect tickets 5 and 16',
    '#27 is blocked by #3',
    'make #52 depend on #60',
    'cross-reference 14 and 21',
    'tie that bug to issue 8',
    'add a link between #2 and #6',
    'make #40 a sub-issue of #33',
    'associate this ticket with #19',
    'mark issues 10 and 11 as related',
    'link the [login] bug with #25',
    'link these two issues',
  ],
  parse(said) {
    const role = said.take(/\bas (?:an? |its |the )?(blocker|duplicate|dupe|sub-?(?:issue|task)|child|parent)$/i);
    const rest = restOf(said);
    const joinIn = (words: string) => JOINS.find(([, join]) => join.test(words)) ?? [];
    const [, join] = joinIn(rest);
    const [type] = joinIn(role ? `${role} of` : rest);
    const [from = '', to = ''] = join ? rest.split(join) : [rest];
    const [issue, others] = [issuesIn(from, LINKING), issuesIn(to, LINKING)];
    return { issue: issue.length > 0 ? issue : undefined, to: others.length > 0 ? others : undefined, type };
  },
  workflow: 'linkIssues',
  async prepare(call, { to = [], type, ...which }) {
    const { place, numbers } = await locateIssues(call, which);
    const others = to.length > 0 ? [] : numbers.splice(1);
    for (const name of to) {
      const picked = (id: string) => to.map((one) => (one === name ? id : one));
      others.push(await locateBeside(call, place, name, { argument: 'to', picked }));
    }
    if (others.length === 0) throw new Question('Link it to which issue?', { argument: 'to' });
    const links = numbers.flatMap((number) => others.map((other) => ({ number, link: { type, other } })));
    if (links.length > MOST_LINKS)
      throw new PiperError('invalid', `I make at most ${MOST_LINKS} links at a time. Name fewer issues.`);
    for (const one of links) directed(one.number, one.link);
    const keys = (some: number[]) => listOf(some.map(place.tracker.keyOf));
    return {
      input: { target: place.target, links },
      text: md`Linking ${keys(numbers)} to ${keys(others)} in ${place.name}.`,
    };
  },
  done: ({ links }) => ({
    text: paragraphs(
      ...links.map(
        ({ added, statement, issue, place }) =>
          `${md`${added ? 'Linked' : 'Already linked'} in ${place.name}`}: ${link(statement, issue.url)}.`,
      ),
    ),
    data: { links: links.map(({ added, issue, link }) => ({ issue_number: issue.number, ...link, added })) },
    entities: links
      .filter(({ issue }, index) => links[index - 1]?.issue.number !== issue.number)
      .map(({ issue, place }) => issueEntity(issue, place, place.tracker)),
  }),
});
