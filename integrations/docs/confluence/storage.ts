import { DomUtils, parseDocument } from 'htmlparser2';
import { paragraphs } from '../../../domain/markdown.js';
import { blockQuote, codeBlock, heading, listItem, table, textRun } from '../markup.js';

type Node = ReturnType<typeof parseDocument>['children'][number];
type Element = Extract<Node, { attribs: object }>;

const TEXT = 3;
const BLOCKS = /^(p|div|ac:(layout.*|rich-text-body|adf-content))$/;
const UNSEEN = /^(script|style|ac:(task-(id|uuid|status)|placeholder|adf-(attribute|fallback)))$/;

const childrenNamed = (parent: Element, name: RegExp) =>
  parent.children.filter((child): child is Element => 'attribs' in child && name.test(child.name));
const tidy = (text: string) => text.replace(/ *\n\n\s*\n/g, '\n\n').trim();
const apart = (text: string) => `\n\n${text}\n\n`;
const inside = ({ children }: { children: Node[] }) => children.map(convert).join('');

const rowsOf = (parent: Element): string[][] =>
  childrenNamed(parent, /^(tr|thead|tbody|tfoot)$/).flatMap((row) =>
    row.name === 'tr' ? [childrenNamed(row, /^t[hd]$/).map(inside)] : rowsOf(row),
  );

function task(element: Element): string {
  const done = DomUtils.textContent(childrenNamed(element, /^ac:task-status$/)) === 'complete';
  return listItem('-', `[${done ? 'x' : ' '}] ${tidy(inside(element))}`);
}

function convert(node: Node): string {
  if (node.nodeType === TEXT && 'data' in node) return textRun(node.data);
  if (!('attribs' in node)) return 'children' in node ? inside(node) : '';
  const { name, attribs } = node;
  if (UNSEEN.test(name)) return '';
  if (/^h[1-6]$/.test(name)) return apart(heading(Number(name[1]) + 1, inside(node)));
  if (name === 'ul' || name === 'ol') {
    const items = childrenNamed(node, /^li$/).map((item) => listItem(name === 'ul' ? '-' : '1.', tidy(inside(item))));
    return apart(items.join('\n'));
  }
  if (name === 'ac:task-list') return apart(paragraphs(...childrenNamed(node, /^ac:task(-list)?$/).map(taskOrList)));
  if (name === 'table') return apart(table(rowsOf(node)));
  if (name === 'pre' || name === 'ac:plain-text-body') return apart(codeBlock(DomUtils.textContent(node)));
  if (name === 'blockquote') return apart(blockQuote(tidy(inside(node))));
  if (name === 'a') return textRun(DomUtils.textContent(node), attribs.href);
  if (name === 'br') return ' ';
  if (name === 'time') return textRun(attribs.datetime ?? '');
  // Of a macro's parameters only these are shown: a panel's or a status's title, and an issue's key.
  if (name === 'ac:parameter') return /^(title|key)$/.test(attribs['ac:name'] ?? '') ? `${inside(node)} ` : '';
  if (name === 'ac:link') {
    return inside(node).trim() || textRun(childrenNamed(node, /^ri:page$/)[0]?.attribs['ri:content-title'] ?? '');
  }
  return BLOCKS.test(name) ? apart(inside(node).trim()) : inside(node);
}

const taskOrList = (element: Element) => (element.name === 'ac:task' ? task(element) : tidy(convert(element)));

/** Confluence stores a page as XHTML with HTML's entities and elements of its own. */
export function storageToMarkdown(storage: string): string {
  return tidy(inside(parseDocument(storage, { recognizeCDATA: true, recognizeSelfClosing: true })));
}
