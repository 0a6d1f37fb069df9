import type { Check } from '../api/routes/doctor.js';
import { llmChain } from '../config/llm.js';
import { readSettings, type Settings } from '../config/settings.js';
import { PiperError } from '../domain/errors.js';
import { count } from '../domain/words.js';
import { checkFolder, checkNode, checkPip, checkPort } from './doctor-machine.js';
import { checkAccount, checkDependencies, SERVERS } from './doctor-server.js';
import { EXIT } from './exit-codes.js';
import { connect, findPiper } from './remote.js';
import { paint, printable } from './terminal.js';

const MARKS = { ok: ['green', '✓'], off: ['dim', '-'], warning: ['yellow', '!'], failed: ['red', '✗'] } as const;

function checkSettings(): { check: Check; settings?: Settings } {
  let settings: Settings | undefined;
  try {
    settings = readSettings();
    llmChain(settings);
    return { settings, check: { name: 'Settings', status: 'ok', detail: 'valid' } };
  } catch (error) {
    if (!(error instanceof PiperError)) throw error;
    const detail = error.message.replace(/^.*:\n +/, '').replace(/\n +/g, '; ');
    return {
      settings,
      check: { name: 'Settings', status: 'failed', detail, fix: 'Correct or unset it, and run this again.' },
    };
  }
}

async function checkPiper(settings: Settings): Promise<Check[]> {
  const { url, apiKey } = findPiper(settings);
  const dependencies = url && (await checkDependencies(url));
  if (dependencies) {
    const noKey: Check = {
      name: 'Key',
      status: 'failed',
      detail: 'There is none, so the worker, the LLM and your integrations were not checked.',
      fix: 'Set PIPER_API_KEY. An admin makes one with `piper user key NAME`.',
    };
    const account = apiKey ? await checkAccount(connect({ retries: 0 })) : [noKey];
    return [{ name: 'Piper', status: 'ok', detail: url }, ...dependencies, ...account];
  }
  const down: Check = {
    name: 'Piper',
    status: 'failed',
    detail: url ? `It does not answer at ${url}.` : `It is not running on ${settings.PIPER_HOME}.`,
    fix: settings.PIPER_URL
      ? 'Start it, or correct PIPER_URL.'
      : 'Start it with `piper up`, or set PIPER_URL to where it runs.',
  };
  const ports = Object.values(SERVERS).flatMap(({ name, setting }) => {
    const address = settings[setting];
    return address ? checkPort(name, setting, address) : [];
  });
  return [down, ...(await Promise.all(ports))];
}

async function allChecks(): Promise<Check[]> {
  const { check, settings } = checkSettings();
  // A client of another server needs no servers, and so no pip and no folders.
  if (settings?.PIPER_URL) return [checkNode(), check, ...(await checkPiper(settings))];
  const machine = [checkNode(), await checkPip(), check];
  if (!settings) return machine;
  const home = checkFolder('Home', 'PIPER_HOME', settings);
  const folders = [home, checkFolder('Cache', 'PIPER_CACHE', settings)];
  return [...machine, ...folders, ...(home.status === 'failed' ? [] : await checkPiper(settings))];
}

export async function doctor({ json }: { json?: boolean }): Promise<void> {
  const checks = await allChecks();
  const [faults = 0, warnings = 0] = ['failed', 'warning'].map(
    (kind) => checks.filter(({ status }) => status === kind).length,
  );
  process.exitCode = faults > 0 ? EXIT.failed : EXIT.ok;
  if (json) return console.log(JSON.stringify({ ok: faults === 0, checks }));
  const width = Math.max(...checks.map(({ name }) => name.length)) + 2;
  for (const { name, status, detail, fix } of checks) {
    const [colour, mark] = MARKS[status];
    console.log(`${paint(colour, mark)} ${printable(name.padEnd(width) + detail)}`);
    if (fix) console.log(`  ${''.padEnd(width)}${paint('bold', 'Fix:')} ${printable(fix)}`);
  }
  console.log(
    `\n${faults + warnings > 0 ? `${count(faults, 'fault')}, ${count(warnings, 'warning')}.` : 'All is well.'}`,
  );
}
