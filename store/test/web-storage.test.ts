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
  Object.assign(context, { profile, origin });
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
    await until(tab, 'localStorage.length === 42');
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

const RACES = 300;

/** Runs the body `RACES` times in each tab, all at once, with `n` and the number of the `tab`. Gives all its results. */
async function race(tabs, body) {
  const loop = (tab) => `const tab = ${tab}, results = [];
    localStorage['ready' + tab] = true;
    while (!localStorage['ready' + (1 - tab)]) await new Promise((resolve) => setTimeout(resolve));
    for (let n = 0; n < ${RACES}; n++) results.push(await (async () => { ${body} })());
    localStorage['done' + tab] = true;
    return results;`;
  const results = await Promise.all(tabs.map((tab, at) => run(tab, loop(at))));
  for (const tab of tabs) await until(tab, 'localStorage.done0 && localStorage.done1');
  return results.flat();
}

async function withRecord(tabs) {
  await cleared(tabs);
  await run(tabs[0], "await users.save(user({ id: 'a', name: 'a' }));");
  await until(tabs[1], "localStorage['app/users/a']");
  for (const tab of tabs) await run(tab, "window.mine = await users.get('a');");
  return tabs;
}

const stored = (tab, field) => run(tab, `return (await users.get('a')).${field};`);

test('racing tabs lose no $inc', async ({ tabs }) => {
  await race(await withRecord(tabs), "await users.patch('a', { $inc: { visits: 1 } });");
  for (const tab of tabs) assert.is(await stored(tab, 'visits'), 2 * RACES);
});

test("racing tabs never undo each other's field", async ({ tabs }) => {
  const kept = await race(
    await withRecord(tabs),
    `const field = ['age', 'visits'][tab];
    await new Promise((resolve) => setTimeout(resolve));
    const wasKept = (await users.get('a'))[field] === n;
    mine[field] = n + 1;
    await users.save(mine);
    return wasKept;`,
  );
  assert.is(kept.filter(Boolean).length, 2 * RACES);
  assert.equal([await stored(tabs[0], 'age'), await stored(tabs[1], 'visits')], [RACES, RACES]);
});

test('of racing tabs, only one saves each version', async ({ tabs }) => {
  const outcomes = await race(
    await withRecord(tabs),
    `const versioned = store(User, webStorage(localStorage, 'app/users'), { version: 'age' });
    const one = await versioned.get('a');
    one.visits++;
    return versioned.save(one).then(() => 'saved', ({ code }) => code);`,
  );
  assert.equal([...new Set(outcomes)].sort(), ['CONFLICT', 'saved']);
  assert.is(await stored(tabs[0], 'visits'), outcomes.filter((outcome) => outcome === 'saved').length);
});

test('of racing tabs, only one inserts each unique value', async ({ tabs }) => {
  const outcomes = await race(await cleared(tabs), "return codeOf(users.save(user({ name: 'n' + n })));");
  assert.is(outcomes.filter(([code]) => code === 'DUPLICATE').length, RACES);
  assert.is(await run(tabs[0], 'return users.count();'), RACES);
});

/** Holds a lock in the tab during the work, as a tab that is stuck would. */
async function holding(tab, name, work) {
  await run(
    tab,
    `await new Promise((held) => navigator.locks.request('${name}', () => new Promise((release) => held(void (window.release = release)))));`,
  );
  return work().finally(() => run(tab, 'release();'));
}

const LOCK = 'classwright:app/users/';

test('a write that is aborted while it waits for the lock is never made', async ({ tabs }) => {
  const [one, other] = await withRecord(tabs);
  const reason = await holding(other, LOCK, () =>
    run(
      one,
      `const controller = new AbortController();
      const patching = users.patch(mine, { $inc: { visits: 1 } }, { signal: controller.signal });
      await new Promise((resolve) => setTimeout(resolve));
      controller.abort('enough');
      return patching.catch((reason) => reason);`,
    ),
  );
  assert.is(reason, 'enough');
  assert.is(await run(one, 'return (await users.patch(mine, { $inc: { visits: 10 } })).visits;'), 10);
});

test('a lock that is never released gives REQUEST_FAILED, and the change stays', async ({ tabs }) => {
  const [one, other] = await withRecord(tabs);
  const [code] = await holding(other, LOCK, () => run(one, 'mine.age = 5; return codeOf(users.save(mine));'));
  assert.equal([code, await stored(one, 'age')], ['REQUEST_FAILED', 0]);
  await run(one, 'await users.save(mine);');
  assert.is(await stored(one, 'age'), 5);
});

test("a write goes ahead when another tab's last write never shows", async ({ tabs }) => {
  const [one, other] = await withRecord(tabs);
  await holding(other, `${LOCK}#written=${Date.now() + 1000}`, () => run(one, 'mine.age = 5; await users.save(mine);'));
  assert.is(await stored(one, 'age'), 5);
});

test('a page that is left makes its waiting writes, and those of its pagehide', async ({ tabs, profile, origin }) => {
  const [one] = await withRecord(tabs);
  const leaving = await profile.newPage();
  await leaving.goto(origin);
  await holding(one, LOCK, async () => {
    await run(
      leaving,
      `users.patch('a', { $inc: { visits: 1 } });
      addEventListener('pagehide', () => users.patch('a', { $inc: { visits: 10 } }));`,
    );
    await leaving.reload();
    assert.is(await stored(leaving, 'visits'), 11);
  }).finally(() => leaving.close());
});

for (const [title, script] of Object.entries({
  'has no locks': 'delete Navigator.prototype.locks;',
  'is denied its locks': "navigator.locks.request = async () => { throw new DOMException('', 'SecurityError'); };",
})) {
  test(`a page that ${title} still writes`, async ({ tabs, profile, origin }) => {
    await withRecord(tabs);
    const tab = await profile.newPage();
    await tab.addInitScript(script);
    await tab.goto(origin);
    await holding(tabs[0], LOCK, () => run(tab, "await users.patch('a', { $inc: { visits: 1 } });"));
    assert.is(await stored(tab, 'visits'), 1);
    await tab.close();
  });
}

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
    return [await users.removeAll({}), ...Object.keys(localStorage).filter((name) => !name.endsWith('/#written')).sort()];`,
  );
  assert.equal(names, [2, 'app/users%2Fa', 'app/users/old/users%2Fa', 'app/users2/users%2Fa', 'mark']);
});

test('rest() in a page takes relative templates and links', async ({ tabs: [tab] }) => {
  assert.equal(await run(tab, "return namesOf(await store(User, rest('/api/users/{id}')).find());"), ['a', 'b']);
});

test.run();
