const extensions = {
  javascript: 'js mjs cjs jsx vue svelte',
  typescript: 'ts mts cts tsx',
  python: 'py pyi pyw',
  java: 'java',
  kotlin: 'kt kts',
  scala: 'scala',
  csharp: 'cs',
  go: 'go',
  rust: 'rs',
  ruby: 'rb rake gemfile rakefile',
  php: 'php',
  swift: 'swift',
  c: 'c h',
  cpp: 'cpp cc cxx hpp hh',
  shell: 'sh bash zsh',
  sql: 'sql',
  css: 'css scss less',
  yaml: 'yaml yml',
  toml: 'toml',
  ini: 'ini cfg conf properties',
  xml: 'xml',
  graphql: 'graphql gql',
  protobuf: 'proto',
  terraform: 'tf',
  dart: 'dart',
  lua: 'lua',
  perl: 'pl',
  r: 'r',
  powershell: 'ps1',
  dockerfile: 'dockerfile',
  makefile: 'makefile mk',
};

/** `ending` is a lower-case extension, or the whole name of a file that has none. */
export const languageOfEnding = (ending: string): string | undefined =>
  Object.entries(extensions).find(([, known]) => known.split(' ').includes(ending))?.[0];

// Lines that prose never has. The first language to match wins.
const giveaways = Object.entries({
  php: /^<\?php/,
  xml: /^<\?xml /,
  python: /^#!.*python|^from [\w.]+ import \w|^(?:async )?def \w+\(.*:$|^class \w+(?:\(.*\))?:$/m,
  shell: /^#!.*\b(?:ba|z)?sh\b/,
  ruby: /^#!.*ruby|^require(?:_relative)? ['"]/m,
  go: /^func [\w(].*\{$/m,
  java: /^(?:package|import) \w+\.[\w.*]+;$/m,
  csharp: /^using System[\w.]*;$/m,
  rust: /^(?:pub )?fn \w+.*\{$|^use \w+::/m,
  cpp: /^#include <\w+>/m,
  c: /^#include [<"]/m,
  typescript: /^(?:export )?(?:interface \w+ \{|type \w+ = )/m,
  javascript: /^#!.*node|^import .* from ['"]|^(?:export )?(?:async )?function \w+\(|^const \w+ = require\(/m,
});

export const languageOfText = (sample: string): string | undefined =>
  giveaways.find(([, pattern]) => pattern.test(sample))?.[0];
