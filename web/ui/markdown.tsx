import MarkdownIt, { type Token } from 'markdown-it';
import { type ComponentChild, h } from 'preact';
import { useMemo } from 'preact/hooks';
import { linkTo } from '../lib/router.js';

const parser = new MarkdownIt({ html: false, breaks: true });

function leaf({ type, content, children }: Token): ComponentChild {
  if (type === 'inline') return elements(children ?? []);
  if (type === 'softbreak' || type === 'hardbreak') return <br />;
  if (type === 'hr') return <hr />;
  if (type === 'code_inline') return <code>{content}</code>;
  if (type === 'fence' || type === 'code_block') return <pre>{content}</pre>;
  // Loading an image would tell its host who read the text, and when.
  return type === 'image' ? `[image${content && `: ${content}`}]` : content;
}

function element(token: Token, children: ComponentChild[]): ComponentChild {
  const { tag, hidden } = token;
  if (hidden) return children;
  if (tag === 'a') return <a {...linkTo(String(token.attrGet('href')))}>{children}</a>;
  if (tag === 'ol') return <ol start={Number(token.attrGet('start') ?? 1)}>{children}</ol>;
  // Someone's headings must not enter the outline of the page that quotes them.
  return /^h\d$/.test(tag) ? <p class="heading">{children}</p> : h(tag, null, children);
}

function elements(tokens: Token[]): ComponentChild[] {
  const root: ComponentChild[] = [];
  const open: { token: Token; children: ComponentChild[] }[] = [];
  for (const token of tokens) {
    if (token.nesting === 1) {
      open.push({ token, children: [] });
      continue;
    }
    const closed = token.nesting === -1 ? open.pop() : undefined;
    (open.at(-1)?.children ?? root).push(closed ? element(closed.token, closed.children) : leaf(token));
  }
  return root;
}

/** The one place where Markdown is shown. It builds elements from tokens, so no text is ever parsed as HTML. */
export function Markdown({ text }: { text: string }) {
  return useMemo(() => <div class="prose">{elements(parser.parse(text, {}))}</div>, [text]);
}
