// `npm run test:replica-set -w store`: kills the primary of three nodes during a run of saves.
import { setTimeout } from 'node:timers/promises';
import { store } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import { MongoClient } from 'mongodb';
import * as assert from 'uvu/assert';
import { User, uniqueName, user } from './contract/shared';
import { GET_MONGOD, mongodPath, startMongod } from './parts/mongod';
import { suiteNeeding } from './parts/suites';

const test = suiteNeeding('a replica set', 'mongod', mongodPath, GET_MONGOD);
const WRITERS = 4;
const SAVES = 150;
const nodes = [];

async function command(node, document) {
  const client = await MongoClient.connect(`${node.url}/?directConnection=true`);
  return client
    .db('admin')
    .command(document)
    .finally(() => client.close());
}

async function primaryOf(candidates) {
  for (let attempt = 0; attempt < 300; attempt++) {
    const roles = await Promise.all(candidates.map((node) => command(node, { hello: 1 })));
    const primary = candidates.find((_, at) => roles[at].isWritablePrimary);
    if (primary && roles.every((role) => role.isWritablePrimary || role.secondary)) return primary;
    await setTimeout(200);
  }
  throw new Error('No primary was elected');
}

/** The driver tries a write twice, and both may meet the dying primary. Gives how often it failed. */
async function failuresOf(write) {
  for (let failures = 0; ; failures++) {
    try {
      await write();
      return failures;
    } catch (error) {
      if (error.code !== 'REQUEST_FAILED' || failures === 3) throw error;
    }
  }
}

test.after(() => Promise.all(nodes.map((node) => node.kill())));

test('every acknowledged save is there once after the primary is killed, and the store goes on', async () => {
  for (let at = 0; at < 3; at++) nodes.push(await startMongod(['--replSet', 'set', '--oplogSize', '50']));
  const hosts = nodes.map(({ port }) => `127.0.0.1:${port}`);
  const members = hosts.map((host, _id) => ({ _id, host }));
  await command(nodes[0], { replSetInitiate: { _id: 'set', members, settings: { electionTimeoutMillis: 3000 } } });
  await primaryOf(nodes);

  const users = store(User, mongodb(`mongodb://${hosts}/test?replicaSet=set`, 'users'), uniqueName);
  try {
    const counter = await users.save(user({ name: 'counter' }));
    const acknowledged = [];
    let killing = null;
    let killedAt = 0;
    let patchesInDoubt = 0;
    const write = async (writer) => {
      for (let at = 0; at < SAVES; at++) {
        const one = user({ name: `${writer}-${at}` });
        await failuresOf(() => users.save(one));
        await failuresOf(() => users.save(Object.assign(one, { age: 1 })));
        const failures = await failuresOf(() => users.patch(counter.id, { $inc: { visits: 1 } }));
        patchesInDoubt += failures;
        if (acknowledged.push(one) !== SAVES) continue;
        killing = primaryOf(nodes).then(async (primary) => {
          await primary.kill();
          killedAt = acknowledged.length;
        });
      }
    };
    await Promise.all(Array.from({ length: WRITERS }, (_, writer) => write(writer)));
    await killing;

    assert.ok(killedAt > 0 && killedAt < WRITERS * SAVES - WRITERS, `the kill came after ${killedAt} saves`);
    const lines = (list) => Array.from(list, ({ id, name, age }) => `${id} ${name} ${age}`).sort();
    assert.equal(lines(await users.find()), lines([counter, ...acknowledged]));
    const surplus = (await users.get(counter.id)).visits - WRITERS * SAVES;
    assert.ok(surplus >= 0 && surplus <= patchesInDoubt, `the counter is off by ${surplus}`);
  } finally {
    await users.close();
  }
});

test.run();
