import type { Block } from '../../domain/document.js';

/**
 * What a heading says about the lists under it. `excluded` is work that is not to be done, at any depth below it;
 * `context` is not work, though a subsection of it may be; `criteria` belong to the entry above them.
 */
export type Topic = 'requirement' | 'action' | 'criteria' | 'context' | 'excluded';

const anyOf = (phrases: string) => `(?:${phrases.trim().replace(/\s*\n\s*/g, '|')})`;
/** Whole headings only: "Savings goals" and "Background sync" are features. */
const whole = (phrases: string) => new RegExp(`^${anyOf(phrases)}(?:(?:,| and| &| ?/) ?.*)?$`);
const within = (phrases: string) => new RegExp(`(?<![\\p{L}])${anyOf(phrases)}(?![\\p{L}])`, 'u');

const topics: [Topic, RegExp][] = [
  [
    'excluded',
    within(`non ?(?:goals?|requirements?)|out of scope|not in scope|not (?:doing|building|included|planned)
      (?:won't|will not) (?:have|do|build|fix)|nicht ziele|hors périmètre|fuera de alcance
      (?:completed|closed|finished|rejected|deferred|dropped|future) (?:action items|actions|tasks|requirements|features|work)`),
  ],
  ['excluded', whole(`done|completed|shipped|deferred|rejected|future|later|alternatives(?: considered)?`)],
  ['criteria', whole('acceptance criteria|acceptance tests?|definition of done')],
  [
    'action',
    within(`action (?:items?|points?|plan)|^actions$|next steps?|to ?dos?|follow ?ups?|^(?:open |remaining )?tasks?$|task list
      aufgaben|nächste schritte|prochaines étapes|próximos pasos|tareas`),
  ],
  [
    'requirement',
    within(`requirements?|user stories|^stories$|^(?:key |core |new |mvp |proposed )?features$|in scope|^(?:mvp )?scope$
      (?:must|should|could|nice to) haves?|deliverables|backlog|^p[0-3]$|(?:must|shall|should)(?: be able to)?$
      anforderungen|exigences|requisitos|требования|要件|需求`),
  ],
  [
    'context',
    whole(`(?:business |product |project |our |key )?(?:goals?|objectives?)|background|context|overview|introduction
      (?:executive )?summary|(?:the )?problem(?: statement)?|motivation|purpose|vision|(?:success |key )?metrics|kpis?
      success criteria|risks?|assumptions|dependencies|(?:open )?questions|faq|references|glossary|appendix|footnotes
      attendees|participants|stakeholders|personas?|agenda|decisions|discussion|notes|timeline|change ?log
      (?:revision|version) history|current (?:state|behaviou?r)|rationale|examples?|(?:table of )?contents|toc
      ziele|hintergrund|objectifs|contexte|objetivos|contexto`),
  ],
];

export function topicOf(heading: string): Topic | undefined {
  const words = heading
    .slice(0, 200)
    .toLowerCase()
    .replace(/^[^\p{L}]+|^[ivx]+\. |[^\p{L}\d)]+$/gu, '')
    .replace(/[-_‑–]/g, ' ')
    .replaceAll('’', "'");
  const bare = words.replace(/ ?\(.*\)$/, '');
  return topics.find(([, pattern]) => pattern.test(bare) || pattern.test(words))?.[0];
}

/** A line of a table of contents: under such a heading, or with dots leading to a page number. */
export function isContents(block: Block & { text: string }): boolean {
  const heading = block.location.headings.at(-1) ?? '';
  return /^(?:table of )?contents$/i.test(heading) || /(?:\. ?){4}\s?\d+$/.test(block.text.slice(-20));
}
