import type { Office } from './office.js';

/** What a paragraph's style, or its own formatting, makes of it. */
export interface Role {
  /** 1 is the title, 2 is Heading 1, and so on. */
  level?: number;
  /** The list it belongs to. "0" takes it out of its style's list. */
  list?: string;
  depth?: number;
  code?: boolean;
  /** An entry of a generated table of contents. */
  contents?: boolean;
}

/** Applies one property element, as both styles and paragraphs write them. */
export function applyProperty(role: Role, name: string, value = ''): void {
  if (name === 'outlineLvl' && Number(value) < 9) role.level ??= Number(value) + 2;
  else if (name === 'numId') role.list = value;
  else if (name === 'ilvl') role.depth = Math.max(0, Number(value) || 0);
}

// Built-in styles keep their English names in every language of Word; only their ids are translated.
function roleOfName(name: string): Role {
  const [, kind = '', digit] = /^(\D*?) ?(\d)?$/.exec(name.slice(0, 50).toLowerCase()) ?? [];
  if (kind === 'title') return { level: 1 };
  if (kind === 'heading' && digit) return { level: Number(digit) + 1 };
  if (/^list ?(?:bullet|number)$/.test(kind)) return { list: name, depth: Number(digit ?? 1) - 1 };
  if (kind === 'toc') return { contents: true };
  return /\bcode\b|preformatted/.test(kind) ? { code: true } : {};
}

export async function readStyles(office: Office, part?: string): Promise<(id: string) => Role> {
  const styles = new Map<string, { role: Role; parent?: string }>();
  let style: { role: Role; parent?: string } = { role: {} };
  await office.read(part, {
    open(name, { styleId, val = '' }) {
      if (name === 'style' && styleId) {
        style = { role: {} };
        styles.set(styleId, style);
      } else if (name === 'name') Object.assign(style.role, roleOfName(val));
      else if (name === 'basedOn') style.parent = val;
      else applyProperty(style.role, name, val);
    },
  });
  const resolve = (id: string, hops = 0): Role => {
    const { role, parent } = styles.get(id) ?? { role: roleOfName(id) };
    return parent && hops < 10 ? { ...resolve(parent, hops + 1), ...role } : role;
  };
  return resolve;
}
