import type { ComponentChild } from 'preact';
import type { CalendarEvent } from '../../domain/calendar.js';
import type { Issue } from '../../domain/issue.js';
import { escapeMarkdown, numbered, plainText } from '../../domain/markdown.js';
import type { Choice } from '../../domain/reply.js';
import { Button } from '../ui/button.js';
import { EventRow, IssueRow, type Passage, PassageRow } from '../ui/cards.js';
import { Markdown } from '../ui/markdown.js';

/** The fields of a reply's data that have cards. */
interface Data {
  issues?: Issue[];
  duplicates?: Issue[];
  issue?: Issue;
  issue_data?: Issue;
  events?: CalendarEvent[];
  event?: CalendarEvent;
  answered?: boolean;
  citations?: (Passage & { file_id: string; quote?: string })[];
}

interface Props {
  text: string;
  data?: Data | null;
  choices?: Choice[];
  onChoose?(choice: Choice, position: number): unknown;
}

const lengthOfList = (block: string) =>
  block.split('\n').every((line) => /^(\d+\.|-) /.test(line)) ? block.split('\n').length : 0;

/** A row for each item, in the order that the text lists them. `first` is the number of the first line. */
function rowsOf({ issues, duplicates, events, citations, answered }: Data, first?: number): ComponentChild[] {
  const position = (at: number) => first && first + at;
  const listed = (issues ?? duplicates)?.filter((issue) => issue.state && issue.key);
  if (listed) return listed.map((issue, at) => <IssueRow key={at} issue={issue} position={position(at)} />);
  if (events) return events.map((event, at) => <EventRow key={at} event={event} position={position(at)} dated />);
  return (answered && citations ? citations : []).map((cited, at) => (
    <PassageRow
      key={at}
      fileId={cited.file_id}
      passage={{ ...cited, snippet: cited.quote ?? cited.snippet }}
      position={position(at)}
    />
  ));
}

/** The card for a reply's data, and the blocks of its text that the card stands in for. */
function cardFor(data: Data, blocks: string[]): { card: ComponentChild; from: number; to: number } {
  const { issue_data, issue = issue_data, event, citations = [], answered } = data;
  const { length } = rowsOf(data);
  const list = blocks.findIndex((block) => length > 0 && lengthOfList(block) === length);
  if (list >= 0)
    return { card: rowsOf(data, Number.parseInt(blocks[list] ?? '', 10) || undefined), from: list, to: list + 1 };

  // With no answer, an opening line is followed by each passage's source and then its text.
  const quotes = citations.map((_, at) => blocks[2 + 2 * at] ?? '');
  if (!answered && quotes.length > 0 && quotes.every((quote) => quote.startsWith('>'))) {
    const card = citations.map((cited, at) => (
      <PassageRow
        key={at}
        fileId={cited.file_id}
        passage={{ ...cited, snippet: plainText(quotes[at]?.replace(/^> ?/gm, '') ?? '') }}
      />
    ));
    return { card, from: 1, to: 1 + 2 * quotes.length };
  }
  const card = issue?.state ? <IssueRow issue={issue} /> : event && <EventRow event={event} dated />;
  return { card, from: blocks.length, to: blocks.length };
}

/** A reply's text is complete in itself. A card takes the place of a part of it only when it holds the same items. */
export function Reply({ text, data, choices = [], onChoose }: Props) {
  const options = numbered(choices.map(({ label }) => escapeMarkdown(label)));
  const blocks = text.split('\n\n').filter((block) => block !== options);
  const { card, from, to } = cardFor(data ?? {}, blocks);
  const [before, after] = [blocks.slice(0, from), blocks.slice(to)];
  return (
    <>
      {before.length > 0 && <Markdown text={before.join('\n\n')} />}
      {card && <div class="card">{card}</div>}
      {after.length > 0 && <Markdown text={after.join('\n\n')} />}
      {choices.length > 0 && (
        <div class="choices">
          {choices.map((choice, index) => (
            <Button key={index} onClick={() => onChoose?.(choice, index + 1)}>
              <span class="position" aria-hidden="true">
                {index + 1}
              </span>
              {choice.label}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}
