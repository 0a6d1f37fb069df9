/** Patterns whose first matching group is a name. They run on code whose comments and strings are blanked out. */
export interface Syntax {
  /** Matches a comment (group 1) or a string. */
  skip: RegExp;
  imports: RegExp[];
  functions: RegExp[];
  /** Also interfaces, structs, enums and traits. */
  classes: RegExp[];
}

// Every repeat is bounded or runs to the end of the file, which keeps a minified or unfinished file linear.
const raw = String.raw;
const slashComment = raw`\/\/.*|\/\*[\s\S]*?(?:\*\/|$)`;
const quoted = (quote: string) => raw`${quote}(?:[^${quote}\\\n]|\\.){0,5000}${quote}?`;
const long = (quote: string) => raw`${quote}[\s\S]*?(?:(?<!\\)${quote}|$)`;
const character = raw`'(?:[^'\\\n]|\\.{1,8}?)'`;
const regexLiteral = raw`(?<=[=(,:] ?)\/(?:[^\/\\\n]|\\.){1,300}\/`;
const skip = (comment: string, ...strings: string[]) => new RegExp(`(${comment})|${strings.join('|')}`, 'g');
const patterns = (...sources: string[]) => sources.map((source) => new RegExp(source, 'dgmu'));

const name = raw`([\p{L}_$][\p{L}\d_$]{0,100})`;
const start = raw`^[ \t]{0,80}`;
const parameters = raw`\((?:[^()]|\([^()]{0,200}\)){0,600}\)`;
const generics = '(?:<[^()]{0,200}>)?';
const path = raw`['"]([^'"\n]{1,300})['"]`;
const declared = (keywords: string) => patterns(raw`(?<![.\w])(?:${keywords}) ${name}`);
/** A return type and then a name, as in the C family. */
const typedFunction = patterns(
  raw`${start}(?!(?:return|new|else|throw|await|record)\b)(?:[\w<>\[\],.?:*&@]{1,100} ){0,8}[*&]{0,2}((?:\w{1,100}::)?~?\w{1,100})${generics} ?${parameters}(?:\s{1,40}(?:const|override|noexcept|throws [\w., ]{1,200}|: (?:base|this)${parameters})){0,3}\s{0,80}(?:\{|=>)`,
);

const javascript: Syntax = {
  skip: skip(slashComment, quoted('"'), quoted("'"), long('`'), regexLiteral),
  imports: patterns(raw`(?<![.\w])(?:from|import) ?${path}`, raw`\b(?:require|import)\(${path}`),
  functions: patterns(
    raw`\bfunction(?: ?\* ?| )${name}`,
    raw`(?:\b(?:const|let|var) |${start})${name}(?:: [^=\n]{1,100})? ?= ?(?:async ?)?(?:function ?\(|(?:${generics}${parameters}(?:: [^=\n]{1,200})?|\w{1,50}) ?=>)`,
    raw`${start}(?:(?:public|private|protected|static|async|override|get|set) ){0,4}[*#]?${name}${generics}${parameters}(?:: [^{;\n]{1,200})? ?\{`,
  ),
  classes: declared('class|interface|enum'),
};

const c: Syntax = {
  skip: skip(slashComment, quoted('"'), character),
  imports: patterns(raw`${start}# ?include ?[<"]([^>"\n]{1,300})`),
  functions: typedFunction,
  classes: patterns(raw`\b(?:class|struct|union|enum) ${name}(?: final)?\s{0,40}[:{]`),
};

const jvm = {
  skip: skip(slashComment, long('"""'), quoted('"'), character),
  imports: patterns(raw`${start}import (?:static )?(\w[\w.]{0,300}[\w*])`),
};

export const syntaxes: Record<string, Syntax> = {
  javascript,
  typescript: javascript,
  c,
  cpp: c,
  python: {
    skip: skip('#.*', long('"""'), long("'''"), quoted('"'), quoted("'")),
    imports: patterns(raw`${start}from ([\w.]{1,300}) import\b`, raw`${start}import ([\w., ]{1,300})`),
    functions: declared('def'),
    classes: declared('class'),
  },
  java: { ...jvm, functions: typedFunction, classes: declared('class|interface|enum|record') },
  kotlin: {
    ...jvm,
    functions: patterns(raw`\bfun (?:<[^>\n]{1,100}> )?(?:[\w<>]{1,100}\.)?${name}(?=\()`),
    classes: declared('class|interface|object'),
  },
  scala: { ...jvm, functions: declared('def'), classes: declared('class|trait|object') },
  swift: { ...jvm, functions: declared('func'), classes: declared('class|struct|enum|protocol|actor') },
  csharp: {
    skip: jvm.skip,
    imports: patterns(raw`${start}(?:global )?using (?:static )?([\w.]{1,300});`),
    functions: typedFunction,
    classes: declared('class|interface|enum|struct|record'),
  },
  go: {
    skip: skip(slashComment, quoted('"'), '`[^`]*`?', character),
    imports: patterns(raw`^import (?:[\w.]{1,50} )?${path}`, raw`^import \(([^)]{1,10000})\)`),
    functions: patterns(raw`^func (?:\([^)]{1,200}\) )?${name}`),
    classes: patterns(raw`\btype ${name}(?:\[[^\]]{1,100}\])? (?:struct|interface)\b`),
  },
  rust: {
    skip: skip(slashComment, long('"'), character),
    imports: patterns(raw`${start}(?:pub )?(?:use|extern crate) (\w{1,100}(?:::\w{1,100}){0,20})`),
    functions: declared('fn'),
    classes: declared('struct|enum|trait'),
  },
  ruby: {
    skip: skip('#.*', quoted('"'), quoted("'")),
    imports: patterns(raw`${start}require(?:_relative)?[ (]${path}`),
    functions: patterns(raw`${start}def (?:self\.)?(\w{1,100}[?!=]?)`),
    classes: patterns(raw`${start}(?:class|module) ([\w:]{1,200})`),
  },
  php: {
    skip: skip(`${slashComment}|#.*`, quoted('"'), quoted("'")),
    imports: patterns(raw`^use ([\w\\]{1,300})`, raw`\b(?:require|include)(?:_once)?[ (]${path}`),
    functions: declared('function'),
    classes: declared('class|interface|trait|enum'),
  },
  shell: {
    skip: skip(raw`(?<!\S)#.*`, quoted('"'), quoted("'")),
    imports: patterns(raw`${start}(?:source|\.) "?([^\s"]{1,300})`),
    functions: patterns(raw`${start}(?:function ([\w-]{1,100})|([\w-]{1,100}) ?\(\))`),
    classes: [],
  },
};
