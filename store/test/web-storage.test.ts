// In a real Chromium, on a page from the loopback address.
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import * as assert from 'uvu/assert';
import { locate } from '../../conformance/src/engines/locate';
import { contract } from './contract';
import { scripted, stopServers } from './parts/servers';
import { suiteNeeding } from './parts/suites';

const executablePath = locate('chromium', 'chromium-browser', 'google-chrome');
const test = suiteNeeding('webStorage() in Chromium', 'Chromium', executablePath, 'bash .ci/install-engines');

const pageSource = `
  import * as stores from 'classwright/store';
  import * as shared from './contract/shared';
  import { runCase } from './contract';
  Object.assign(window, stores, shared, { runCase });
  window.users = stores.store(shared.User, stores.webStorage(localStorage, 'app/users'), shared.uniqueName);
  window.codeOf = (promise) => promise.then(() => 'done', ({ code, key }) => [code, key]);`;

test.before(async (context) => {
  const [script] = buildSync({
    stdin: { contents: pageSource, resolveDir: __dirname },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  const pages = {
    '/': [200, '<meta charset="utf-8"><script src="/app.js"></script>', { 'content-type': 'text/html' }],
    '/app.js': [200, script.text],
    '/api/users': [200, [{ id: 1, name: 'a' }], { link: '<users?page=2>; rel="next"' }],
    '/api/users?page=2': [200, [{ id: 2, name: 'b' }]],
  };
  const { origin } = await scripted(({ url }) => pages[url] ?? [404]);
  context.browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const profile = await context.browser.newContext();
  context.tabs = [await profile.newPage(), await profile.newPage()];
  for (const tab of context.tabs) await tab.goto(origin);
});
test.after(async ({ browser }) => {
  await browser?.close();
  stopServers();
});

/** Runs the body of an async function in the tab. */
const run = (tab, body) => tab.evaluate(`(async () => { ${body} })()`);

/** A write reaches another tab a moment later. */
const until = (tab, condition) => tab.waitForFunction(condition, undefined, { polling: 10 });

async function cleared(tabs) {
  const mark = String(Math.random());
  await run(tabs[0], `localStorage.clear(); localStorage.mark = '${mark}';`);
  await until(tabs[1], `localStorage.mark === '${mark}'`);
  return tabs;
}

for (const [at, title] of Object.keys(contract).entries()) {
  test(`contract: ${title}`, async ({ tabs: [tab] }) => {
    for (const storage of ['localStorage', 'sessionStorage']) {
      await run(tab, `await runCase(${JSON.stringify(title)}, webStorage(${storage}, 'case/${at}'));`);
    }
  });
}

test("two tabs keep each other's records and fields, and share a unique index", async ({ tabs }) => {
  const [one, other] = await cleared(tabs);
  await Promise.all(
    tabs.map((tab, at) => run(tab, `for (let n = 0; n < 20; n++) await users.save(user({ name: '${at}-' + n }));`)),
  );
  for (const tab of tabs) {
    await until(tab, 'localStorage.length === 41');
    await run(tab, "window.mine = await users.first({ name: '0-0' });");
  }
  await run(one, 'mine.age = 77; await users.save(mine);');
  await until(other, `localStorage['app/users/' + mine.id].includes('"age":77')`);
  const saved = await run(other, 'mine.visits = 5; await users.save(mine); return users.get(mine.id);');
  assert.equal([saved.age, saved.visits], [77, 5]);
  assert.is((await run(other, "return codeOf(users.save(user({ name: '0-1' })));"))[0], 'DUPLICATE');
  await one.reload();
  assert.is(await run(one, 'return users.count();'), 40);
});

test('a full storage gives STORAGE_FULL, and the old record and the change both stay', async ({ tabs }) => {
  const [tab] = await cleared(tabs);
  const outcome = await run(
    tab,
    `const one = await users.save(user({ id: 'a', name: 'short' }));
    for (let size = 2 ** 23, at = 0; size >= 1 && at < 200; at++) {
      try { localStorage.setItem('filler' + at, 'x'.repeat(size)); } catch { size /= 2; }
    }
    one.name = 'long'.repeat(100);
    const outcome = [await codeOf(users.save(one)), await codeOf(users.save(user({ id: 'b' }))), namesOf(await users.find())];
    for (const name of Object.keys(localStorage)) if (name.startsWith('filler')) localStorage.removeItem(name);
    await users.save(one);
    return [...outcome, (await users.get('a')).name.length];`,
  );
  assert.equal(outcome, [['STORAGE_FULL', 'a'], ['STORAGE_FULL', 'b'], ['short'], 400]);
});

test('a damaged item gives DAMAGED with its key, stays, and stops no other write', async ({ tabs }) => {
  const [tab] = await cleared(tabs);
  for (const text of ['{"id":"a","na', '', 'null', '[]', '{"id":"b"}']) {
    const outcome = await run(
      tab,
      `const one = await users.save(user({ id: 'a' }));
      localStorage['app/users/a'] = ${JSON.stringify(text)};
      one.age++;
      const calls = [users.get('a'), users.find(), users.save(one), users.patch('a', { $inc: { age: 1 } }), users.removeAll({ age: 0 })];
      const codes = await Promise.all(calls.map(codeOf));
      await users.remove(await users.save(user({ name: 'other' })));
      return [codes, localStorage['app/users/a'], await users.remove('a')];`,
    );
    assert.equal(outcome, [Array(5).fill(['DAMAGED', 'a']), text, true]);
  }
});

test('stores whose prefixes begin alike leave each other alone', async ({ tabs }) => {
  const [tab] = await cleared(tabs);
  const names = await run(
    tab,
    `for (const prefix of ['app', 'app/users2', 'app/users/old']) await store(User, webStorage(localStorage, prefix)).save(user({ id: 'users/a' }));
    await users.saveAll([user({ id: 1, name: 'number' }), user({ id: '1', name: 'text' })]);
    return [await users.removeAll({}), ...Object.keys(localStorage).sort()];`,
  );
  assert.equal(names, [2, 'app/users%2Fa', 'app/users/old/users%2Fa', 'app/users2/users%2Fa', 'mark']);
});

test('rest() in a page takes relative templates and links', async ({ tabs: [tab] }) => {
  assert.equal(await run(tab, "return namesOf(await store(User, rest('/api/users/{id}')).find());"), ['a', 'b']);
});

test.run();
