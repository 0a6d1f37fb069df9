import { readdirSync, readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';

const folder = new URL('../../node_modules/@linear/sdk/dist/', import.meta.url);
/** The objects that the fake serves. Fields that lead to any other are left out, which keeps the schema small. */
const SERVED =
  /^(?:Query|Mutation|PageInfo|Organization|ProjectStatus|UploadFile(?:Header)?|(?:Upload|Delete)Payload|(?:Issue|Comment|User|Team|Project|Attachment|IssueLabel|IssueRelation|WorkflowState)(?:Connection|Payload)?)$/;

/**
 * Linear's GraphQL schema. `@linear/sdk` does not hold the schema itself, but the TypeScript types that Linear generates
 * from it, with every field, argument and enum value. This turns those back.
 */
export function linearSchema() {
  const file = readdirSync(folder).find((name) => /^index-.*\.d\.mts$/.test(name));
  const source = readFileSync(new URL(file, folder), 'utf8')
    .replace(/\/\*\*.*?\*\//gs, '')
    .replace(/\$\d\b/g, '');
  const bodies = (form) => new Map([...source.matchAll(form)].reverse().map(([, name, body]) => [name, body]));
  const types = bodies(/^type (\w+) = (?:\w+ & )*\{$(.*?)^\}/gms);
  const enums = bodies(/^declare enum (\w+) \{$(.*?)^\}/gms);
  const definitions = new Map(['String', 'Int', 'Float', 'Boolean', 'ID'].map((name) => [name, '']));

  function typeOf(text) {
    const [, wrapper, inner] = /^(\w+)<(.*)>$/.exec(text) ?? [];
    if (wrapper) return wrapper === 'Array' ? `[${typeOf(inner)}]!` : typeOf(inner).replace(/!$/, '');
    const scalar = /^Scalars\["(\w+)"\]$/.exec(text)?.[1];
    if (scalar && !definitions.has(scalar)) definitions.set(scalar, `scalar ${scalar}`);
    if (!scalar) define(text);
    return `${scalar ?? text}!`;
  }
  const isObject = (name) => types.get(name)?.includes('__typename');
  function fieldsOf(name) {
    return [...(types.get(name) ?? '').matchAll(/^ {2}([a-z]\w*)(\??): (.+);$/gm)].flatMap(
      ([, field, optional, text]) => {
        const named = /(\w+)>*$/.exec(text)?.[1];
        if (named && !enums.has(named) && (!types.has(named) || (isObject(named) && !SERVED.test(named)))) return [];
        const args = isObject(name) ? fieldsOf(`${name}${field[0].toUpperCase()}${field.slice(1)}Args`) : [];
        return `${field}${args.length > 0 ? `(${args})` : ''}: ${typeOf(text).replace(/!$/, optional ? '' : '!')}`;
      },
    );
  }
  function define(name) {
    if (definitions.has(name)) return;
    definitions.set(name, '');
    const members = enums.has(name) ? enums.get(name).match(/(?<=")\w+(?=")/g) : fieldsOf(name);
    definitions.set(name, `${enums.has(name) ? 'enum' : isObject(name) ? 'type' : 'input'} ${name} { ${members} }`);
  }

  define('Query');
  define('Mutation');
  return buildSchema([...definitions.values()].join('\n'), { assumeValid: true });
}
