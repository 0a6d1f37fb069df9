import { startGitLab } from './gitlab.js';
import { startJira } from './jira.js';
import { startLinear } from './linear.js';

const STARTS = { jira: startJira, linear: startLinear, gitlab: startGitLab };
export const FAKED = Object.keys(STARTS);

/** The trackers that Piper's own fakes stand in for, with the settings that let Piper reach them. */
export async function startFakes() {
  const fakes = Object.fromEntries(await Promise.all(FAKED.map(async (name) => [name, await STARTS[name]()])));
  const all = Object.values(fakes);
  return {
    ...fakes,
    env: {
      LINEAR_API_URL: `${fakes.linear.url}/graphql`,
      PIPER_ALLOWED_HOSTS: all.map(({ url }) => new URL(url).host).join(),
    },
    reset: () => all.map(({ proxy }) => proxy.reset()),
    close: () => Promise.all(all.map(({ close }) => close())),
  };
}
