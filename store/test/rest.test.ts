import { inspect } from 'node:util';
import { op, rest, store } from 'classwright/store';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { addContract } from './contract';
import { namesOf, refused, User, user } from './contract/shared';
import { scripted, startJsonServer, startStrictServer, stopServers } from './parts/servers';

const test = suite('rest()');
test.after.each(stopServers);

for (const update of ['patch', 'put']) {
  addContract(test, `json-server, ${update}`, async () => rest(`${await startJsonServer()}/users/{id}`, { update }));
  addContract(test, `strict server, ${update}`, async () => rest((await startStrictServer()).template, { update }));
}

const linesOf = (requests) => requests.map(({ method, url }) => `${method} ${url}`);

test("json-server's pages are followed, and its dates are compared as dates", async () => {
  const records = [1, 2, 3, 4, 5].map((id) => ({
    id,
    name: `u${id}`,
    age: id % 2,
    joined: `2020-01-01T0${id}:00:00+03:00`,
  }));
  const origin = await startJsonServer({ users: structuredClone(records) });
  const users = store(
    User,
    rest(`${origin}/users/{id}`, { list: `${origin}/users?_page=1&_limit=2{&age}`, update: 'put' }),
  );
  assert.equal(namesOf(await users.find({ age: 1, joined: op({ $gte: new Date('2020-01-01') }) })), ['u3', 'u5']);
  await users.patch(1, { $inc: { age: 1 } });
  assert.equal(await users.raw.send('GET', '1'), { ...records[0], age: 2 });
  assert.is(await users.removeAll({ name: /[1-4]/ }), 4);
  assert.equal(await users.raw.send('GET', '/users'), [records[4]]);
  await refused(users.raw.send('GET', 'http://127.0.0.1:1/users'), 'BAD_OPTION');
});

test('only values that every match must have narrow the request', async () => {
  const { origin, template, requests } = await scripted(() => [
    200,
    [
      { id: 1, name: 'a&b' },
      { id: 2, name: 'c' },
    ],
  ]);
  const users = store(User, rest(template, { list: `${origin}/search?years={age}&all=1{&name}` }));
  assert.equal(namesOf(await users.find({ name: 'a&b' })), ['a&b']);
  await users.find({ age: 0, name: op({ $ne: 'c' }) });
  await users.find(op({ $or: [{ name: 'a' }, { name: 'c' }] }));
  assert.equal(linesOf(requests), ['GET /search?all=1&name=a%26b', 'GET /search?years=0&all=1', 'GET /search?all=1']);
});

test('the key is one segment in every form of template', async () => {
  const { origin, requests } = await scripted(({ method, url }) =>
    method === 'POST' ? [201, undefined, { location: expected }] : url === expected ? [404] : [200, []],
  );
  let expected = '';
  for (const [template, record, collection] of [
    ['/users{/id}', '/users/a%2Fb', '/users'],
    ['/users/{+id}', '/users/a%2Fb', '/users'],
    ['/users/{key}.json?v=2', '/users/a%2Fb.json?v=2', '/users.json?v=2'],
    ['/users/{id}/', '/users/a%2Fb/', '/users/'],
    ['/users{?id}', '/users?id=a%2Fb', '/users'],
    ['/users?id={id}', '/users?id=a%2Fb', '/users'],
  ]) {
    expected = record;
    const users = store(User, rest(origin + template));
    await users.get((await users.save(user())).id);
    await users.find();
    assert.equal(linesOf(requests.splice(0)), [`POST ${collection}`, `GET ${record}`, `GET ${collection}`]);
  }
  const users = store(User, rest(`${origin}/users/{id}`));
  for (const key of ['', '.', '..']) await refused(users.remove(key), 'BAD_FILTER');
  await refused(users.save(user({ id: '..' })), 'BAD_FILTER');
  assert.equal(requests, []);
});

test('other variables of the path come from the instance or the filter', async () => {
  const { origin, requests } = await scripted(({ method, body }) =>
    method === 'GET' ? [200, []] : [200, { id: 1, ...body }],
  );
  const users = store(User, rest(`${origin}/teams/{team}/users/{id}`));
  await users.remove(await users.save(user({ team: 'x/y' })));
  await users.find({ team: 'z' });
  await refused(users.find(), 'BAD_FILTER');
  assert.equal(linesOf(requests), ['POST /teams/x%2Fy/users', 'DELETE /teams/x%2Fy/users/1', 'GET /teams/z/users']);
});

test('a save sends what changed, and takes what the server adds', async () => {
  const { template, requests } = await scripted(({ body }) => [200, { id: 1, ...body, visits: 9 }, { etag: 'W/"1"' }]);
  const users = store(User, rest(template));
  const one = await users.save(user({ name: 'a' }));
  assert.equal([one.id, one.visits, 'id' in requests[0].body], [1, 9, false]);
  await users.save(Object.assign(one, { age: 1, name: 'a', tags: undefined }));
  assert.equal(
    [requests[1].method, requests[1].body, requests[1].headers['if-match']],
    ['PATCH', { age: 1, tags: null }, undefined],
  );
  await refused(users.save(Object.assign(one, { score: Number.NaN })), 'NOT_STORABLE');
});

test('an insert that is answered without a key succeeds, and is not made twice', async () => {
  for (const reply of [[204], [200, ''], [201, 'Created'], [200, { ok: true }]]) {
    const { template, requests } = await scripted(() => reply);
    const users = store(User, rest(template));
    await refused(users.save(await users.save(user())), 'BAD_FILTER');
    await users.save(Object.assign(await users.save(user({ id: 'a' })), { age: 1 }));
    assert.equal(linesOf(requests), ['POST /users', 'POST /users', 'PATCH /users/a']);
  }
});

test('with strong ETags, two writers of one field give CONFLICT, as does removing a stale copy', async () => {
  const { template, requests } = await startStrictServer();
  const users = store(User, rest(template));
  const mine = await users.save(user());
  const theirs = await users.get(mine.id);
  await users.save(Object.assign(mine, { age: 1 }));
  assert.match(requests.at(-1).headers['if-match'], /^"\w+"$/);
  assert.is((await refused(users.save(Object.assign(theirs, { age: 2 })), 'CONFLICT')).status, 412);
  await refused(users.remove(theirs), 'CONFLICT');
  assert.is((await users.get(mine.id)).age, 1);
});

test('patches from programs that do not take turns all count, by their ETags', async () => {
  const { template } = await startStrictServer();
  const { id } = await store(User, rest(template)).save(user());
  const programs = [1, 2, 3, 4, 5, 6].map((program) => store(User, rest(`${template}?program=${program}`)));
  await Promise.all(programs.map((users) => users.patch(id, { $inc: { visits: 1 } })));
  assert.is((await programs[0].get(id)).visits, 6);
});

test('a server that understands operators is sent them', async () => {
  const { template, requests } = await scripted(({ method }) =>
    method === 'GET' ? [200, { id: 1, visits: 5 }] : [204],
  );
  const update = { $inc: { visits: 1 }, $push: { tags: 'a' } };
  const patched = await store(User, rest(template, { patches: 'operators' })).patch(1, {
    ...update,
    $pull: { old: op({ $lt: 1 }) },
  });
  assert.equal([patched.visits, requests[0].body], [5, { ...update, $pull: { old: { $lt: 1 } } }]);
  assert.equal(linesOf(requests), ['PATCH /users/1', 'GET /users/1']);
});

const failures = {
  refusing: [503, () => [503, { error: 'busy' }]],
  'not JSON': [200, () => [200, '<html>Sign in</html>']],
  'cut off': [
    200,
    (response) => void response.writeHead(200, { 'content-length': 99 }).write('{"id"', () => response.destroy()),
  ],
  stalling: [200, (response) => void response.writeHead(200).write('{')],
  silent: [undefined, () => {}],
  'hanging up': [undefined, (response) => void response.destroy()],
};

for (const [name, [status, fail]] of Object.entries(failures)) {
  test(`a server that is ${name} gives REQUEST_FAILED, without secrets, and the change is kept`, async () => {
    let isBroken = false;
    const { template, requests } = await scripted((_, response) => (isBroken ? fail(response) : [200, { id: 1 }]));
    const url = `${template.replace('//', '//me:pass%40secret@')}?key=query-secret`;
    const users = store(User, rest(url, { timeout: 500, headers: async () => ({ 'x-key': 'header-secret' }) }));
    const one = Object.assign(await users.get(1), { age: 1 });
    isBroken = true;
    for (const error of await Promise.all(
      [users.save(one), users.find()].map((call) => refused(call, 'REQUEST_FAILED')),
    )) {
      assert.equal([error.status, error.cause instanceof Error], [status, true]);
      assert.not.match(inspect([error, users], { depth: null }), 'secret');
    }
    isBroken = false;
    await users.save(one);
    const { body, headers } = requests.at(-1);
    assert.equal(
      [body, headers['x-key'], atob(headers.authorization.slice(6))],
      [{ age: 1 }, 'header-secret', 'me:pass@secret'],
    );
  });
}

test('a bad header or URL is refused without being quoted', async () => {
  const { template } = await scripted(() => [200, []]);
  for (const backEnd of [
    rest(template, { headers: { authorization: 'a\nsecret' } }),
    rest(template.replace('//', '//me:a/secret@')),
  ]) {
    assert.not.match(inspect(await refused(store(User, backEnd).find(), 'BAD_OPTION')), 'secret');
  }
});

test("a fetch of the program's own may take relative URLs", async () => {
  const { origin } = await startStrictServer();
  const elsewhere = (url, init) => fetch(new URL(url, origin), init);
  const inProcess = (url, init) => elsewhere(url, init).then((reply) => new Response(reply.body, reply));
  await store(User, rest(`${origin}/users/{id}`)).saveAll([user(), user(), user()]);
  for (const own of [elsewhere, inProcess]) {
    const users = store(User, rest('/users/{id}', { fetch: own }));
    assert.equal([await users.count(), (await users.raw.send('GET', '?from=2')).length], [3, 1]);
  }
  await refused(store(User, rest('/users/{id}')).count(), 'BAD_OPTION');
});

test('a signal ends a request that is under way', async () => {
  const controller = new AbortController();
  const { template } = await scripted(() => controller.abort());
  assert.is(
    await store(User, rest(template))
      .find({}, { signal: controller.signal })
      .catch(({ name }) => name),
    'AbortError',
  );
});

test('pages are read as they are needed, and never elsewhere or without end', async () => {
  const elsewhere = await scripted(() => [200, []]);
  let link = (at) => `<?at=${at + 1}>; title="a, <b>; rel=prev"; rel="last next"`;
  const { template, requests } = await scripted(({ url }) => {
    const at = Number(url.split('=')[1] ?? 0);
    return [200, at < 5 ? [{ id: at }, { id: at + 1 }] : [], { link: link(at) }];
  });
  const users = store(User, rest(template));
  const keys = [];
  for await (const { id } of users.each()) if (keys.push(id) === 3) break;
  assert.equal([keys, requests.length], [[0, 1, 2], 2]);
  for (link of [link, () => '</users>; rel=next', () => `<${elsewhere.origin}/users>; rel=next`]) {
    await refused(users.find(), 'REQUEST_FAILED');
  }
  assert.equal(elsewhere.requests, []);
});

test('a list that is no array fails, and one with a stray item is DAMAGED', async () => {
  for (const [body, code] of [
    [{ data: [] }, 'REQUEST_FAILED'],
    [[null], 'DAMAGED'],
    [[{ name: 'no key' }], 'DAMAGED'],
  ]) {
    await refused(store(User, rest((await scripted(() => [200, body])).template)).removeAll({}), code);
  }
});

test('an insert whose answer was lost is not made again', async () => {
  let loses = true;
  const losing = async (url, init) => {
    const response = await fetch(url, init);
    return loses ? Promise.reject(new Error('lost')) : response;
  };
  const users = store(User, rest(`${await startJsonServer()}/users/{id}`, { fetch: losing }));
  const one = user({ id: 'a' });
  await refused(users.save(one), 'REQUEST_FAILED');
  loses = false;
  await users.save(Object.assign(one, { name: 'again' }));
  assert.equal(namesOf(await users.find()), ['again']);
});

test.run();
