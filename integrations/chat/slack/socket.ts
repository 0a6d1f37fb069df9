import { setTimeout as sleep } from 'node:timers/promises';
import { SocketModeReceiver } from '@slack/bolt';
import type { ChatNeeds, Handle } from '../platform.js';
import { clientOptions, silent } from './api.js';
import { slackFailure } from './failure.js';
import { receive } from './receive.js';

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;

interface Envelope {
  body: unknown;
  ack(answer?: object): Promise<void>;
}

/** Keeps a Socket Mode connection open until the signal aborts. Slack resends what is not acknowledged. */
export async function listenOnSocket(
  needs: ChatNeeds,
  appToken: string,
  handle: Handle,
  signal: AbortSignal,
): Promise<void> {
  const { settings, log } = needs;
  // The SDK's own reconnection ends in an unhandled rejection when the network is away, as on a laptop that wakes.
  const { client } = new SocketModeReceiver({
    appToken,
    logger: silent,
    autoReconnectEnabled: false,
    installerOptions: { clientOptions: clientOptions(settings) },
  });
  client.on('slack_event', ({ body, ack }: Envelope) =>
    receive(needs, body, handle)
      .then(ack)
      .catch((err) => log.warn({ err }, 'a Slack event was not acknowledged')),
  );
  signal.addEventListener('abort', () => void client.disconnect());

  for (let failures = 0; !signal.aborted; failures++) {
    try {
      await client.start();
      log.info('connected to Slack');
      failures = 0;
      await new Promise((resolve) => client.once('disconnected', resolve));
    } catch (error) {
      const refusal = slackFailure(error).details?.refusal;
      if (!signal.aborted) log.warn({ refusal }, 'could not connect to Slack; check the network and SLACK_APP_TOKEN');
    }
    await sleep(Math.min(FIRST_WAIT_MS * 2 ** failures, LONGEST_WAIT_MS), undefined, { signal }).catch(() => {});
  }
}
