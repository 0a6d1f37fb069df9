import type { Octokit } from '@octokit/rest';
import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import { isKind } from '../../../domain/errors.js';
import { githubClient, type Position, type Send } from './client.js';
import { githubError } from './failure.js';
import { type RawIssue, rawIssue } from './records.js';

export const PAGE_SIZE = 100;

type SendPage = (octokit: Octokit, page: Position & { per_page: number }) => ReturnType<Send>;

/** One repository as one user: what the parts of the adapter send their requests through. */
export class Repository {
  readonly name: string;
  /** The parameters that name it in a request. */
  readonly at: { owner: string; repo: string };
  readonly #request: ReturnType<typeof githubClient>;
  readonly #token: string;
  readonly #settings: Settings;

  constructor(name: string, token: string, settings: Settings, deadline?: AbortSignal) {
    const [owner = '', repo = ''] = name.split('/');
    this.name = name;
    this.at = { owner, repo };
    this.#request = githubClient(token, settings, deadline);
    this.#token = token;
    this.#settings = settings;
  }

  /** All its requests share one timeout, so a write that follows reads still cannot be sent late. */
  withDeadline(): Repository {
    const deadline = AbortSignal.timeout(this.#settings.PIPER_PROVIDER_TIMEOUT_MS);
    return new Repository(this.name, this.#token, this.#settings, deadline);
  }

  /** `number` is the issue that the request is about, for the wording of a failure. */
  async call<T>(schema: z.ZodType<T>, send: Send, number?: number): Promise<T> {
    return (await this.#request(this.#subject(number), schema, send)).data;
  }

  page<T>(item: z.ZodType<T>, send: SendPage, position: Position = {}, number?: number) {
    const page = { ...position, per_page: PAGE_SIZE };
    return this.#request(this.#subject(number), z.array(item), (octokit) => send(octokit, page));
  }

  async all<T>(item: z.ZodType<T>, send: SendPage, number?: number): Promise<T[]> {
    const items: T[] = [];
    for (let position: Position | undefined = {}; position; ) {
      const page: { data: T[]; next?: Position } = await this.page(item, send, position, number);
      items.push(...page.data);
      position = page.next;
    }
    return items;
  }

  /** Every write reads this first: GitHub would as readily close or edit a pull request of that number. */
  async issue(number: number): Promise<RawIssue> {
    const raw = await this.call(rawIssue, ({ rest }) => rest.issues.get({ ...this.at, issue_number: number }), number);
    if (raw.pull_request) {
      throw githubError('not_found', `#${number} in ${this.name} is a pull request, not an issue. See ${raw.html_url}`);
    }
    if (raw.number !== number)
      throw githubError('not_found', `#${number} in ${this.name} has moved. See ${raw.html_url}`);
    return raw;
  }

  /** GitHub also answers 404 to a token that has lost the repository, and that must not pass for "absent". */
  async orAbsent<T>(request: Promise<T>): Promise<T | undefined> {
    try {
      return await request;
    } catch (error) {
      if (!isKind(error, 'not_found')) throw error;
      await this.call(z.object({}), ({ rest }) => rest.repos.get(this.at));
      return undefined;
    }
  }

  #subject(number?: number): string {
    return number === undefined ? `the repository ${this.name}` : `issue #${number} in ${this.name}`;
  }
}
