import { type Block, type BlockOf, blockText, type ExtractedDocument } from '../../domain/document.js';
import { actionLabel, addDetail, isSettled, type ProposedIssue, propose, requirementId } from './proposal.js';
import { isContents, type Topic, topicOf } from './sections.js';
import { tableIssues } from './table-issues.js';

const obligation = /\b(?:must|shall|should|needs? to|ha(?:s|ve) to)\b|^as an? .{1,60} I (?:want|need|can)\b/i;
const commitment = /^(?!We |It |This |The )@?\p{Lu}[\p{L}.]{1,20}(?: \p{Lu}\p{L}{1,20})? (?:will|to) \p{Ll}/u;
const nothing = /^(?:none|n\/a|tbd|nothing)(?: yet)?\.?$/i;
const isWork = (topic?: Topic) => topic === 'requirement' || topic === 'action';
const isLabel = (text: string) => text.split(' ', 6).length <= 4 && !/[.!?]$/.test(text);

/** The innermost heading that says anything decides, except that nothing under "Out of scope" is work. */
function topicOfPath(headings: string[]): Topic | undefined {
  const topics = headings.map(topicOf);
  return topics.includes('excluded') ? 'excluded' : topics.findLast(Boolean);
}

/** Walks the blocks in order, keeping track of what the current list is a list of. */
class IssueFinder {
  readonly issues: ProposedIssue[] = [];
  private readonly title: string;
  private readonly titleTopic?: Topic;
  private section?: Topic;
  /** Set by a line such as "Out of scope:", for the list that follows it. */
  private leadIn?: Topic;
  /** A heading such as "FR-2: Saved cards", whose whole section is one issue. */
  private entry?: { issue?: ProposedIssue; level: number };
  /** The list items above the current one. An item with neither topic nor issue passes nothing down. */
  private parents: { depth: number; topic?: Topic; issue?: ProposedIssue }[] = [];
  /** The latest issue of this section, which acceptance criteria belong to. */
  private latest?: ProposedIssue;
  private inList = false;

  constructor({ title, blocks }: ExtractedDocument) {
    const headings = blocks.flatMap((block) => (block.kind === 'heading' && block.text !== title ? block.text : []));
    const topic = topicOf(title);
    // The title "Checkout requirements" speaks for every section only if none is itself headed "Requirements".
    const applies = isWork(topic) ? !headings.some((heading) => topicOf(heading) === topic) : headings.length === 0;
    this.title = title;
    this.section = this.titleTopic = applies ? topic : undefined;
  }

  visit(block: Block, next?: Block): void {
    if (block.kind === 'heading' && block.level <= (this.entry?.level ?? 0)) this.entry = undefined;
    if (this.entry) this.detail(this.entry.issue, block);
    else if (block.kind === 'heading') this.heading(block);
    else if (block.kind === 'table') this.table(block);
    else if (block.kind === 'code' || isContents(block)) return;
    else if (block.kind === 'item') this.item(block, next);
    else this.paragraph(block, next);
  }

  private get topic(): Topic | undefined {
    return this.section === 'excluded' ? 'excluded' : (this.leadIn ?? this.section);
  }

  private add(kind: ProposedIssue['kind'], { text, location }: Block & { text: string }): ProposedIssue | undefined {
    this.inList = false;
    this.latest = isSettled(text) || nothing.test(text) ? undefined : propose(kind, text, location);
    if (this.latest) this.issues.push(this.latest);
    return this.latest;
  }

  private detail(issue: ProposedIssue | undefined, block: Block): void {
    if (issue) addDetail(issue, blockText(block), this.inList && block.kind === 'item');
    this.inList = block.kind === 'item';
  }

  private heading(block: BlockOf<'heading'>): void {
    this.section =
      topicOfPath(block.location.headings.filter((heading, at) => at > 0 || heading !== this.title)) ?? this.titleTopic;
    [this.leadIn, this.parents] = [undefined, []];
    if (this.section !== 'excluded' && requirementId.test(block.text)) {
      this.entry = { issue: this.add('requirement', block), level: block.level };
    }
    // A section of criteria under a feature's heading belongs to that feature; one for the whole document does not.
    const sharesParent = this.latest?.location.headings.join() === block.location.headings.slice(0, -1).join();
    if (this.section === 'criteria' && sharesParent) this.detail(this.latest, block);
    else this.latest = undefined;
  }

  private table(block: BlockOf<'table'>): void {
    const { topic } = this;
    if (topic && !isWork(topic)) return;
    for (const issue of tableIssues(block, topic)) this.issues.push(issue);
  }

  private paragraph(block: BlockOf<'paragraph'>, next?: Block): void {
    const { text } = block;
    const introduces = (next?.kind === 'item' || next?.kind === 'table') && (text.endsWith(':') || isLabel(text));
    this.leadIn = introduces ? topicOf(text) : undefined;
    this.parents = [];
    const { topic } = this;
    if (topic === 'excluded') return;
    if (topic === 'criteria') return void this.detail(this.latest, block);
    let issue: ProposedIssue | undefined;
    if (actionLabel.test(text)) issue = this.add('action', block);
    else if (topic !== 'context' && requirementId.test(text)) issue = this.add('requirement', block);
    else if (introduces || /^(?:out of scope|non-goals?|note)\b|\b(?:following|below|this section)\b/i.test(text))
      return;
    else if (topic === 'requirement' && obligation.test(text)) this.add(topic, block);
    else if (topic === 'action' && (obligation.test(text) || commitment.test(text))) this.add(topic, block);
    if (issue && introduces) this.parents = [{ depth: -1, issue }];
  }

  private item(block: BlockOf<'item'>, next?: Block): void {
    const { text, depth, checked } = block;
    this.parents = this.parents.filter((above) => above.depth < depth);
    const parent = this.parents.at(-1);
    if (parent?.issue) return void this.detail(parent.issue, { ...block, depth: depth - parent.depth - 1 });
    const topic = parent ? parent.topic : this.topic;
    const hasChildren = next?.kind === 'item' && next.depth > depth;
    if (topic === 'criteria') return void this.detail(this.latest, block);
    if (topic === 'excluded' || checked || isSettled(text)) {
      this.latest = undefined;
      return void this.parents.push({ depth, topic: 'excluded' });
    }
    // "Must have:" or "Payments" over a sublist only groups the entries in it.
    const names = hasChildren && checked === undefined && isLabel(text) && !requirementId.test(text);
    if (names && (topicOf(text) || text.endsWith(':') || !text.includes(' '))) {
      return void this.parents.push({ depth, topic: topicOf(text) ?? topic });
    }
    const kind = kindOfItem(block, topic);
    this.parents.push({ depth, topic, issue: kind && this.add(kind, block) });
  }
}

function kindOfItem({ text, checked, location }: BlockOf<'item'>, topic?: Topic): ProposedIssue['kind'] | undefined {
  if (actionLabel.test(text)) return 'action';
  if (isWork(topic)) return /^(?:out of scope|non-goals?):/i.test(text) ? undefined : topic;
  // An open checkbox is a task in meeting notes, but not in a list of goals or questions.
  const inNotes = /notes|discussion|decisions/i.test(location.headings.at(-1) ?? '');
  if (checked === false && (!topic || inNotes)) return 'action';
  return !topic && (requirementId.test(text) || /\b(?:must|shall)\b|^As an? .{1,60} I (?:want|need)\b/.test(text))
    ? 'requirement'
    : undefined;
}

/** The document's open requirements and action items, in order and each once. */
export function proposeIssues(document: ExtractedDocument): ProposedIssue[] {
  const finder = new IssueFinder(document);
  for (const [at, block] of document.blocks.entries()) finder.visit(block, document.blocks[at + 1]);
  const seen = new Set<string>();
  return finder.issues.filter(({ title, body }) => {
    const key = body.toLowerCase().replace(/\.$/, '');
    return title && !seen.has(key) && seen.add(key);
  });
}
