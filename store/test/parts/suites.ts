import { MongoClient } from 'mongodb';
import { suite } from 'uvu';
import { GET_MONGOD, mongodPath, startMongod } from './mongod';

/** A suite whose tests are counted as skipped if a part is missing. */
export function suiteNeeding(name, part, isThere, command) {
  const test = suite(name);
  if (isThere) return test;
  console.log(`Skipped: ${name}, for want of ${part}. To get it, run: ${command}`);
  return Object.assign((title) => test.skip(title), { before() {}, after() {}, run: test.run });
}

/** Its context has `mongod`, and `db` from driver 6. */
export function mongoSuite(name, extraArguments = []) {
  const test = suiteNeeding(name, 'mongod', mongodPath, GET_MONGOD);
  test.before(async (context) => {
    context.mongod = await startMongod(extraArguments);
    context.client = await MongoClient.connect(context.mongod.url);
    context.db = context.client.db('test');
  });
  test.after(async ({ client, mongod }) => {
    await client?.close();
    await mongod?.kill();
  });
  return test;
}
