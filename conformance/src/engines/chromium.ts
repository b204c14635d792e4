import type * as Playwright from 'playwright-core';
import type { Program } from '../lanes/script';
import { Toolchain } from '../lanes/toolchain';
import { memoize } from '../memoize';
import { packageRoot } from '../paths';
import { messageOf } from '../usage-error';
import type { Engine, Outcome } from './engine';
import { locate } from './locate';

const toolchain = new Toolchain([process.cwd(), packageRoot]);
const executable = memoize(() => locate('chromium', 'chromium-browser', 'google-chrome'));

/** Runs in the page: each program gets an iframe. Scripts are sent once, and named by their hash from then on. */
const runInFrame = `({ hashes, added }) => new Promise((resolve) => {
  const scripts = Object.assign((window.scripts ??= {}), added);
  const frame = document.body.appendChild(document.createElement('iframe'));
  const finish = (outcome) => queueMicrotask(() => { frame.remove(); resolve(outcome); });
  frame.contentWindow.__host = { report: (text) => finish({ result: JSON.parse(text) }) };
  try {
    for (const hash of hashes) frame.contentWindow.eval(scripts[hash]);
  } catch (error) {
    finish({ crash: String(error) });
  }
})`;

let browser: Promise<Playwright.Browser> | undefined;

async function openPage(): Promise<Playwright.Page> {
  browser ??= toolchain
    .load<typeof Playwright>('playwright-core')
    .then((playwright) =>
      playwright.chromium.launch({ executablePath: executable(), args: ['--disable-gpu', '--disable-quic'] }),
    );
  return (await browser).newPage({ offline: true });
}

async function runInPage<Result>(
  page: Playwright.Page,
  sent: Set<string>,
  program: Program,
  timeLimitMs: number,
): Promise<Outcome<Result>> {
  const added: Record<string, string> = {};
  for (const { hash, code } of program) {
    if (!sent.has(hash)) added[hash] = `${code}\n//# sourceURL=${hash.slice(0, 12)}.js`;
    sent.add(hash);
  }
  const job = JSON.stringify({ hashes: program.map(({ hash }) => hash), added });
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<Outcome<Result>>((resolve) => {
    timer = setTimeout(() => resolve({ crash: `did not finish within ${timeLimitMs} ms` }), timeLimitMs);
  });
  const run = page.evaluate<Outcome<Result>>(`(${runInFrame})(${job})`).catch((error) => ({ crash: messageOf(error) }));
  return Promise.race([run, timeout]).finally(() => clearTimeout(timer));
}

export const chromium: Engine = {
  name: 'chromium',
  targets: ['es5', 'modern'],
  missing() {
    if (!executable()) return 'apt-get install chromium';
    return toolchain.find('playwright-core') ? undefined : 'npm install --save-dev playwright-core';
  },
  async run<Result>(programs: Program[], timeLimitMs: number) {
    const outcomes: Outcome<Result>[] = [];
    // A page that crashed may still be spinning, so the programs after it get a new one.
    while (outcomes.length < programs.length) {
      const page = await openPage();
      const sent = new Set<string>();
      for (const program of programs.slice(outcomes.length)) {
        const outcome = await runInPage<Result>(page, sent, program, timeLimitMs);
        outcomes.push(outcome);
        if ('crash' in outcome) break;
      }
      await page.close();
    }
    return outcomes;
  },
  async close() {
    await (await browser)?.close();
    browser = undefined;
  },
};
