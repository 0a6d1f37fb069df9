import { z } from 'zod';

const attrs = z.record(z.string(), z.unknown()).optional();

/** Loose, so that a node which Piper does not know goes back to Jira as it came. */
export const adfNode = z.looseObject({
  type: z.string(),
  text: z.string().optional(),
  attrs,
  marks: z.array(z.looseObject({ type: z.string(), attrs })).optional(),
  get content() {
    return z.array(adfNode).optional();
  },
});
export type AdfNode = z.infer<typeof adfNode>;

const WRAPS: Record<string, string> = { code: '`', em: '_', strong: '**', strike: '~~' };
const INLINE = ['text', 'hardBreak', 'mention', 'emoji', 'status', 'date', 'inlineCard', 'mediaInline'];

function marked({ text = '', marks = [] }: AdfNode): string {
  const wrapped = Object.entries(WRAPS)
    .filter(([type]) => marks.some((mark) => mark.type === type))
    .reduce(
      (inner, [, wrap]) => (inner.trim() ? inner.replace(inner.trim(), (core) => wrap + core + wrap) : inner),
      text,
    );
  const href = marks.find(({ type }) => type === 'link')?.attrs?.href;
  return href && href !== text ? `[${wrapped}](${href})` : wrapped;
}

function inside({ content = [] }: AdfNode, between = '\n\n'): string {
  const parts = content.map(render).filter(Boolean);
  return parts.join(content.some(({ type }) => INLINE.includes(type)) ? '' : between);
}

function list({ content = [] }: AdfNode, bullet: (item: AdfNode, index: number) => string): string {
  const line = (item: AdfNode, index: number) => {
    const lead = bullet(item, index);
    return lead + inside(item, '\n').replaceAll('\n', `\n${' '.repeat(lead.length)}`);
  };
  return content.map(line).join('\n');
}

function table({ content = [] }: AdfNode): string {
  const rows = content.map((row) =>
    (row.content ?? []).map((cell) => inside(cell).replace(/\n+/g, ' ').replaceAll('|', '\\|')),
  );
  const [head = [], ...rest] = rows;
  return [head, head.map(() => '---'), ...rest].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function render(node: AdfNode): string {
  const { type, attrs = {} } = node;
  switch (type) {
    case 'text':
      return marked(node);
    case 'hardBreak':
      return '\n';
    case 'heading':
      return `${'#'.repeat(Number(attrs.level) || 1)} ${inside(node)}`;
    case 'codeBlock':
      return `\`\`\`${attrs.language ?? ''}\n${inside(node)}\n\`\`\``;
    case 'blockquote':
    case 'panel':
      return inside(node).replace(/^/gm, '> ');
    case 'bulletList':
    case 'decisionList':
      return list(node, () => '- ');
    case 'taskList':
      return list(node, (item) => (item.attrs?.state === 'DONE' ? '- [x] ' : '- [ ] '));
    case 'orderedList':
      return list(node, (_item, index) => `${Number(attrs.order ?? 1) + index}. `);
    case 'rule':
      return '---';
    case 'table':
      return table(node);
    case 'media':
    case 'mediaInline':
      return `(${attrs.alt ?? 'attachment'})`;
    case 'date':
      return new Date(Number(attrs.timestamp) || 0).toISOString().slice(0, 10);
    default:
      return node.content ? inside(node) : String(attrs.text ?? attrs.shortName ?? attrs.url ?? '');
  }
}

/** Atlassian Document Format as Markdown. */
export const fromAdf = (doc: AdfNode | null | undefined): string => (doc ? inside(doc).trimEnd() : '');
