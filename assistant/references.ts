import { LRUCache } from 'lru-cache';
import { projectEntity } from '../commands/project-args.js';
import { type Owner, ownerKey } from '../domain/context.js';
import { DEFAULT_SETTINGS, type ResolvedReference } from '../domain/conversation.js';
import type { Project } from '../domain/project.js';
import type { Phrase } from '../domain/references/phrase.js';
import { type Candidate, rankCandidates, type Shown } from '../domain/references/rank.js';
import type { Entity, EntityKind } from '../domain/reply.js';
import { listOf } from '../domain/words.js';
import type { Services } from '../runtime/services.js';
import { waitFor } from '../runtime/wait.js';
import type { Session } from './session.js';

const FINISH_WAIT_MS = 5000;
const MOST_COMPARED = 30;

const vectors = new LRUCache<string, Float32Array>({ max: 5000 });

export interface Resolution {
  phrase: Phrase;
  candidates: Candidate[];
  /** The first candidate, when it is sure enough to act on. */
  chosen?: Candidate;
}

export const labelOf = ({ entities }: Candidate): string => listOf(entities.map((entity) => entity.label));

/** Resolves phrases against what one session's replies showed, and keeps a note of each that it resolved. */
export function createResolver(services: Services, owner: Owner, session: Session, projects: Project[]) {
  const { settings } = session;
  const resolved: ResolvedReference[] = [];
  const unresolved: string[] = [];
  let loading: Promise<Shown[]> | undefined;

  async function load(): Promise<Shown[]> {
    let turns = await session.turns();
    // "File a bug", then at once "assign it to me": the issue that is on its way is the one meant.
    const last = turns.at(-1);
    if (last?.workflow_id && (last.status === 'pending' || last.status === 'running')) {
      await waitFor(services, owner, last.workflow_id, FINISH_WAIT_MS);
      turns = await session.turns();
    }
    return turns.map(({ turn_number, entities, status, intent, created_at }) => {
      // A project that has been changed since may be in another tracker, where #12 is another issue.
      const changed = projects.filter(({ updated_at }) => Date.parse(updated_at) > Date.parse(created_at));
      const stale = entities.some(
        ({ kind, project_id }) => kind === 'issue' && changed.some(({ id }) => id === project_id),
      );
      return {
        turn_number,
        entities: stale ? [] : entities,
        listed: /^(list_|search)/.test(intent.action),
        unfinished: stale || intent.failed || (status !== undefined && status !== 'completed'),
      };
    });
  }

  const shown = () => (loading ??= load());

  /** A reply about a project's issues was also about that project. */
  function asProjects(turns: Shown[]): Shown[] {
    return turns.map((turn) => {
      const ids = [...new Set(turn.entities.map((entity) => entity.project_id))];
      return {
        ...turn,
        entities: ids.flatMap((id) => projects.filter((project) => project.id === id).map(projectEntity)),
      };
    });
  }

  async function similarityTo({ words }: Phrase, turns: Shown[]) {
    const titles = [...new Set(turns.toReversed().flatMap((turn) => turn.entities.map((entity) => entity.title)))];
    const known = new Map<string, Float32Array>();
    for (const text of [words.join(' '), ...titles.slice(0, MOST_COMPARED)]) {
      const key = `${ownerKey(owner)}:${text}`;
      const vector = vectors.get(key) ?? (await services.embedder?.embed([text]).catch(() => []))?.[0];
      if (!vector) return undefined;
      vectors.set(key, vector);
      known.set(text, vector);
    }
    const wanted = known.get(words.join(' '));
    return ({ title }: Entity) =>
      known.get(title)?.reduce((sum, value, at) => sum + value * (wanted?.[at] ?? 0), 0) ?? 0;
  }

  async function rank(phrase: Phrase, kind?: EntityKind, writes = false): Promise<Candidate[]> {
    if (!settings.reference_resolution) return [];
    const turns = (kind ?? phrase.kind) === 'project' && phrase.kind ? asProjects(await shown()) : await shown();
    const options = { kind, writes, strategies: settings.resolution_strategies };
    const candidates = rankCandidates(phrase, turns, options);
    const tryMeaning = phrase.words.length > 0 && options.strategies.includes('semantic_similarity');
    if (candidates.length > 0 || !tryMeaning || turns.every((turn) => turn.entities.length === 0)) return candidates;
    return rankCandidates(phrase, turns, { ...options, similarity: await similarityTo(phrase, turns) });
  }

  return {
    resolved,
    unresolved,
    shown,
    rank,

    async resolve(phrase: Phrase, kind?: EntityKind, writes = false): Promise<Resolution> {
      const startedAt = performance.now();
      const candidates = await rank(phrase, kind, writes);
      // A session may lower its threshold for reads, but not for writes.
      const atLeast = writes ? DEFAULT_SETTINGS.confidence_threshold : 0;
      const [best] = candidates;
      if (!best || best.confidence < Math.max(settings.confidence_threshold, atLeast)) {
        unresolved.push(phrase.text);
        return { phrase, candidates };
      }
      const { confidence, source_turn } = best;
      const resolution_time_ms = Math.round((performance.now() - startedAt) * 100) / 100;
      resolved.push({
        original: phrase.text,
        resolved: labelOf(best),
        type: phrase.type,
        confidence,
        source_turn,
        resolution_time_ms,
      });
      return { phrase, candidates, chosen: best };
    },
  };
}

export type Resolver = ReturnType<typeof createResolver>;

/** The message with each resolved phrase replaced by what it means. */
export function withReferences(message: string, references: ResolvedReference[]): string {
  return references.reduce((text, { original, resolved }) => replacePhrase(text, original, resolved), message);
}

/** Replaces the first time the phrase stands as whole words. */
export function replacePhrase(message: string, phrase: string, replacement: string): string {
  const literal = phrase.replace(/[^\p{L}\p{N}\s]/gu, '.');
  return message.replace(new RegExp(`(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`, 'iu'), () => replacement);
}
