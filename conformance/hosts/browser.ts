import { chromium } from 'playwright-core';
import { locate } from '../src/engines/locate';

/** Opens a page in Chromium, and gives the first JSON object that it logs. An uncaught error in it is a failure. */
export async function loggedBy(url: string): Promise<unknown> {
  const executablePath = locate('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('This host needs Chromium on the PATH: apt-get install chromium');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await browser.newPage();
    const crashed = new Promise<never>((_, reject) => page.on('pageerror', reject));
    const logged = page.waitForEvent('console', {
      predicate: (message) => message.text().startsWith('{'),
      timeout: 60_000,
    });
    const [message] = await Promise.race([Promise.all([logged, page.goto(url)]), crashed]);
    return JSON.parse(message.text());
  } finally {
    await browser.close();
  }
}
