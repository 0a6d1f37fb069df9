import type { ComponentChild } from 'preact';
import type { CalendarEvent } from '../../domain/calendar.js';
import type { Issue } from '../../domain/issue.js';
import { escapeMarkdown } from '../../domain/markdown.js';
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

function cardOf({ issue_data, issue = issue_data, event, citations, answered }: Data): ComponentChild {
  if (issue?.state) return <IssueRow issue={issue} />;
  if (event) return <EventRow event={event} dated />;
  if (answered || !citations?.length) return null;
  return citations.map((cited, at) => <PassageRow key={at} fileId={cited.file_id} passage={cited} />);
}

/** A reply's text is complete in itself. A card takes the place of a list only when it holds the same items. */
export function Reply({ text, data, choices = [], onChoose }: Props) {
  const blocks = text.split('\n\n');
  const options = choices.length > 0 && lengthOfList(blocks.at(-1) ?? '') === choices.length;
  if (options && text.endsWith(`${choices.length}. ${escapeMarkdown(choices.at(-1)?.label ?? '')}`)) blocks.pop();
  const { length } = rowsOf(data ?? {});
  const at = length > 0 ? blocks.findIndex((block) => lengthOfList(block) === length) : -1;
  const card = at >= 0 ? rowsOf(data ?? {}, Number.parseInt(blocks[at] ?? '', 10) || undefined) : cardOf(data ?? {});
  const [before, after] = at >= 0 ? [blocks.slice(0, at), blocks.slice(at + 1)] : [blocks, []];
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
