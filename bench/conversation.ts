import { createAssistant } from '../assistant/assistant.js';
import { createMetrics } from '../config/metrics.js';
import { measure, report, withPiper } from './support.js';

const SUBJECTS = ['login', 'invoice', 'search', 'export', 'billing', 'upload', 'profile', 'signup', 'cart', 'inbox'];
const REQUESTS = [
  'could you pull up what we have on',
  'I would like to raise a ticket about',
  'which projects deal with',
  'tell me a story about',
];
const REFERENCES = [
  'show the second one',
  'show me the login bug',
  'show the latest',
  'show me the payments issue',
  'show that issue',
];

export default async function run() {
  await withPiper(async (piper) => {
    const user = await piper.addUser();
    for (const subject of SUBJECTS) await user.run('create_issue', { title: `The ${subject} page is slow` });
    for (let turn = 0; turn < 25; turn++)
      await user.say(turn % 5 ? `show issue #${(turn % 10) + 1}` : 'list the open issues');

    const assistant = await createAssistant({ ...piper.services, metrics: createMetrics() });
    const ctx = { ...user.owner, requestId: 'bench', timezone: 'UTC', isAdmin: false, source: 'http' };
    // Each message is new, even in its first words, so that no cache answers.
    const unseen = (index) =>
      `${SUBJECTS[index % 10]} team ${index.toString(36)} asks if ${REQUESTS[index % 4]} the ${SUBJECTS[index % 7]} flow`;
    await measure(50, (index) => assistant.classify(ctx, unseen(index + 1000)));
    const classify = await measure(500, (index) => assistant.classify(ctx, unseen(index)));
    report('Classifying words never seen before, p50', classify.p50, 'ms', { atMost: 10 });

    const resolve = (index) =>
      user.http('POST', '/conversation/resolve-references', {
        session_id: user.session,
        messages: [REFERENCES[index % REFERENCES.length]],
      });
    await measure(50, resolve);
    report('Resolving a reference over HTTP, p99', (await measure(1000, resolve)).p99, 'ms', { atMost: 25 });

    const context = () => user.get(`/conversation/${user.session}/context`);
    await measure(50, context);
    report("Reading a conversation's context over HTTP, p99", (await measure(1000, context)).p99, 'ms', { atMost: 20 });
  });
}
