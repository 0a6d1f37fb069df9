import type { BlockOf } from '../../domain/document.js';
import { syntaxes } from './code-syntax.js';
import { countOf } from './words.js';

interface Declaration {
  name: string;
  line: number;
}

export interface CodeAnalysis {
  language?: string;
  lines: number;
  /** Absent for a language that is not understood, which is not the same as having none. */
  structure?: { imports: string[]; functions: Declaration[]; classes: Declaration[] };
}

const keyword = /^(?:if|for|foreach|while|switch|catch|using|lock|return|function|extends|implements|func|var|class)$/;

const blank = (text: string) => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

/** Python names several modules in one statement, and Go in one block. */
function modulesIn(statement: string, language: string): string[] {
  if (language === 'python') return statement.split(',').flatMap((part) => part.trim().split(' ')[0] || []);
  if (!statement.includes('"')) return [statement];
  return [...statement.matchAll(/^[^/"\n]*"([^"]+)"/gm)].flatMap((match) => match[1] ?? []);
}

/** Finds declarations by their shape, without parsing, so unfinished code is read too. */
export function analyzeCode({ text, language }: BlockOf<'code'>): CodeAnalysis {
  const lines = countOf(text.matchAll(/\n/g)) + 1;
  const syntax = language && Object.hasOwn(syntaxes, language) && syntaxes[language];
  if (!syntax) return { language, lines };
  // Every position is kept, so a name found inside quotes can be read from the original.
  const masked = text.replace(syntax.skip, (found, comment) =>
    comment || found.length < 2 ? blank(found) : found.charAt(0) + blank(found.slice(1, -1)) + found.slice(-1),
  );

  function find(patterns: RegExp[]): Declaration[] {
    const spans = new Map<number, number>();
    for (const pattern of patterns) {
      for (const match of masked.matchAll(pattern)) {
        const span = match.indices?.slice(1).find(Boolean);
        if (span) spans.set(...span);
      }
    }
    let [line, counted] = [1, 0];
    return [...spans]
      .sort(([a], [b]) => a - b)
      .map(([from, to]) => {
        for (; counted < from; counted++) if (text[counted] === '\n') line++;
        return { name: text.slice(from, to), line };
      })
      .filter(({ name }) => !keyword.test(name));
  }

  const imports = [...new Set(find(syntax.imports).flatMap(({ name }) => modulesIn(name, language)))];
  return { language, lines, structure: { imports, functions: find(syntax.functions), classes: find(syntax.classes) } };
}
