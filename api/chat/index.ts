import { Router } from 'express';
import type { Backend } from '../route.js';
import { linkPages } from './link.js';
import { connectSlack, slackEvents } from './slack.js';

export const chatReceivers = (backend: Backend): Router => Router().use(linkPages(backend), slackEvents(backend));

/** Opens the connections that Piper makes to platforms, and keeps them until the signal aborts. */
export const connectChats = (backend: Backend, signal: AbortSignal): Promise<void> => connectSlack(backend, signal);
