import type { Route, Stream } from '../route.js';
import { signInRoutes } from '../sign-in.js';
import { webhookRoutes } from '../webhooks.js';
import { accountRoutes } from './account.js';
import { adminRoutes } from './admin.js';
import { chatRoutes } from './chat.js';
import { commandRoutes } from './commands.js';
import { conversationRoutes } from './conversation.js';
import { doctorRoute } from './doctor.js';
import { exportRoute } from './export.js';
import { feedbackRoute } from './feedback.js';
import { intentRoutes } from './intent.js';
import { knowledgeRoutes } from './knowledge.js';
import { notificationRoutes, notificationStreams } from './notifications.js';
import { oauthRoutes } from './oauth.js';
import { webRoutes } from './web.js';
import { workflowRoutes, workflowStream } from './workflows.js';

export const routes: Route[] = [
  ...intentRoutes,
  ...commandRoutes,
  ...workflowRoutes,
  ...conversationRoutes,
  feedbackRoute,
  ...knowledgeRoutes,
  ...notificationRoutes,
  ...accountRoutes,
  exportRoute,
  ...signInRoutes,
  ...oauthRoutes,
  ...chatRoutes,
  ...webhookRoutes,
  doctorRoute,
  ...webRoutes,
  ...adminRoutes,
];

export const streams: Stream[] = [workflowStream, ...notificationStreams];
