import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WorkflowClientInterceptor, WorkflowStartInput } from '@temporalio/client';
import { type DataConverter, defineSearchAttributeKey } from '@temporalio/common';
import { z } from 'zod';
import type { Log } from '../config/log.js';
import { packageRoot } from '../config/package-root.js';
import type { Settings } from '../config/settings.js';
import type { Secrets } from '../db/secrets.js';
import { messageOf, PiperError } from '../domain/errors.js';
import { createCodec } from './codec.js';

/** How the client and the worker reach Temporal. */
export function connectionOptions(settings: Settings) {
  function pem(name: 'TEMPORAL_TLS_CA' | 'TEMPORAL_TLS_CERT' | 'TEMPORAL_TLS_KEY') {
    const path = settings[name];
    try {
      return path ? readFileSync(path) : undefined;
    } catch (error) {
      throw new PiperError('invalid', `${name} must be the path of a PEM file (${messageOf(error)}).`);
    }
  }
  const [serverRootCACertificate, crt, key] = [
    pem('TEMPORAL_TLS_CA'),
    pem('TEMPORAL_TLS_CERT'),
    pem('TEMPORAL_TLS_KEY'),
  ];
  if (!crt !== !key) throw new PiperError('invalid', 'Set TEMPORAL_TLS_CERT and TEMPORAL_TLS_KEY together.');
  const { TEMPORAL_ADDRESS: address, TEMPORAL_API_KEY: apiKey, TEMPORAL_TLS } = settings;
  const secure = TEMPORAL_TLS ? TEMPORAL_TLS === 'on' : Boolean(apiKey ?? serverRootCACertificate ?? crt);
  return { address, apiKey, tls: secure && { serverRootCACertificate, clientCertPair: crt && key && { crt, key } } };
}

export function dataConverter(settings: Settings, secrets: Secrets): DataConverter {
  return {
    payloadCodecs: [createCodec(secrets, settings.PIPER_ENCRYPT_PAYLOADS === 'on')],
    failureConverterPath: join(packageRoot, 'dist/workflows/failure-converter.js'),
  };
}

export const keyword = (name: string, value: string) => ({ key: defineSearchAttributeKey(name, 'KEYWORD'), value });

const hasJob = z.object({ job: z.object({ userId: z.string(), workspaceId: z.string() }) });
const lacksAttributes = (error: unknown) => error instanceof Error && /search attribute/i.test(messageOf(error.cause));

/**
 * Marks every workflow with its owner: to filter by, and so that Temporal takes users' tasks in turn.
 * Search attributes are never encrypted, so they hold no user's text.
 */
export function ownerInterceptor(log: Log): WorkflowClientInterceptor {
  async function withOwner<Input extends Pick<WorkflowStartInput, 'options'>, Output>(
    input: Input,
    next: (input: Input) => Promise<Output>,
  ) {
    const { options } = input;
    const { userId, workspaceId } = hasJob.parse(options.args[0]).job;
    const given = Array.isArray(options.typedSearchAttributes) ? options.typedSearchAttributes : [];
    const start = (typedSearchAttributes: typeof given) =>
      next({ ...input, options: { ...options, priority: { fairnessKey: userId }, typedSearchAttributes } });
    return start([...given, keyword('PiperUser', userId), keyword('PiperWorkspace', workspaceId)]).catch((error) => {
      if (!lacksAttributes(error)) throw error;
      log.warn('register the keyword search attributes PiperUser, PiperWorkspace and PiperCommand to filter by them');
      return start([]);
    });
  }
  return { startWithDetails: withOwner, signalWithStart: withOwner };
}
