import { startSlack } from '../test/support/slack.js';
import { measure, report, withPiper } from './support.js';

const TIMES = 100;
const requests = {
  'a read': () => 'list my projects',
  'a write': (index) => `add a todo: item ${index}`,
};

export default async function run() {
  const slack = await startSlack();
  async function work(piper) {
    slack.connect(piper);
    const person = await slack.addMember(await piper.addUser());
    const room = slack.addRoom({ members: [person] });
    for (const [kind, text] of Object.entries(requests)) {
      const { p50, p99 } = await measure(TIMES, async (index) => {
        const { status } = await person.mention(room, text(index));
        if (status !== 200) throw new Error(`a mention got ${status}`);
      });
      report(`Acknowledging both events of a mention, ${kind}, p50`, p50, 'ms');
      report(`Acknowledging both events of a mention, ${kind}, p99`, p99, 'ms', { atMost: 3000 });
    }
  }
  await withPiper(work, slack.env).finally(slack.close);
}
