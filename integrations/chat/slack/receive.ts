import { isValidSlackRequest } from '@slack/bolt';
import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import type { ChatNeeds, Handle, Receiver } from '../platform.js';
import { slackApi } from './api.js';
import { eventCallback, eventFrom } from './events.js';
import { requestFrom, slackRequest } from './requests.js';

// Past this Slack has stopped waiting, and would drop a reply that came in the acknowledgement.
const INLINE_MS = 2000;

const addressCheck = z.object({ type: z.literal('url_verification'), challenge: z.string() });

/** Takes one payload, by either transport. Gives the acknowledgement's body, if it has one. */
export async function receive(needs: ChatNeeds, payload: unknown, handle: Handle): Promise<object | undefined> {
  const api = slackApi(needs);
  const inlineUntil = Date.now() + INLINE_MS;
  let open = true;
  let answer: object | undefined;
  function answerInline(body: object): boolean {
    if (!open || Date.now() > inlineUntil) return false;
    [open, answer] = [false, body];
    return true;
  }

  try {
    const event = eventCallback.safeParse(payload).data;
    const request = event ? undefined : slackRequest.safeParse(payload).data;
    const incoming = event ? await eventFrom(api, event) : request && (await requestFrom(api, request, answerInline));
    if (incoming) await handle(incoming);
  } catch (error) {
    // An answer that says what went wrong is no acknowledgement of the request.
    if (!answer) throw error;
  } finally {
    open = false;
  }
  return answer;
}

/** The payload of a request to the events address, once its signature is checked against its very bytes. */
function verifiedPayload(signingSecret: string, body: string, header: (name: string) => string | undefined): unknown {
  const headers = {
    'x-slack-signature': header('x-slack-signature') ?? '',
    'x-slack-request-timestamp': Number(header('x-slack-request-timestamp')),
  };
  if (!isValidSlackRequest({ signingSecret, body, headers })) {
    const message = "The signature is wrong or too old. Check SLACK_SIGNING_SECRET and this machine's clock.";
    throw new PiperError('unauthenticated', message);
  }
  const form = header('content-type')?.includes('json') ? undefined : Object.fromEntries(new URLSearchParams(body));
  try {
    return form && !form.payload ? form : JSON.parse(form?.payload ?? body);
  } catch {
    throw new PiperError('malformed', 'The payload is not JSON.');
  }
}

/** Events, slash commands and interactions all come to one address. */
export const receiveRequest: Receiver = async (needs, { body, header }, handle) => {
  const secret = needs.settings.SLACK_SIGNING_SECRET;
  if (!secret) throw new PiperError('not_found', 'Set SLACK_SIGNING_SECRET to take events from Slack.');
  const payload = verifiedPayload(secret, String(body), header);
  const check = addressCheck.safeParse(payload).data;
  return check ? { challenge: check.challenge } : receive(needs, payload, handle);
};
