import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

async function findBrowser(): Promise<string> {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const installed = [...PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name))), MAC_CHROME].find(
    (path) => existsSync(path),
  );
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('The browser tests need Chrome or Chromium on PATH.');
  // Only its program. Its flags would switch off the web security that these tests rely on.
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** A browser that can reach nothing but loopback. */
export async function startBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: await findBrowser(),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      '--disable-quic',
      '--disable-gpu',
      '--font-render-hinting=none',
    ],
  });
}

/** A page with its own cookies. `problems` gathers console errors, exceptions, alerts and requests to other origins. */
export async function openPage(browser: Browser, origin: string, options = {}) {
  const context = await browser.newContext({
    baseURL: origin,
    locale: 'en-US',
    timezoneId: 'UTC',
    reducedMotion: 'reduce',
    ...options,
  });
  const page = await context.newPage();
  const problems: string[] = [];
  // A CSP violation is a console error too.
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('dialog', (dialog) => problems.push(`alert: ${dialog.message()}`) && dialog.dismiss());
  page.on(
    'request',
    (request) => new URL(request.url()).origin !== origin && problems.push(`request: ${request.url()}`),
  );
  return { page, problems };
}
