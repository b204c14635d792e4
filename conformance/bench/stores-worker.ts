// The process in which the stores are timed, beside Mongoose and the bare driver, on a mongod of its own.
import { Class } from 'classwright';
import { fromPlain } from 'classwright/model';
import { memory, store } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import { type Db, MongoClient, type ObjectId } from 'mongodb';
import mongoose from 'mongoose';
import { startMongod } from '../../store/test/parts/mongod';
import type { Figures } from './harness';

export interface StoreFigures {
  /** Milliseconds by contender and workload. */
  times: Record<'store' | 'driver' | 'Mongoose', Figures>;
  /** Bytes of heap in use at each tenth of the way through `each`. */
  heap: number[];
  /** Milliseconds to save a number of records in `memory()`, and ten times as many. */
  growth: [number, number];
}

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const MANY = 10_000;
const SINGLES = 1000;
const RUN = 100;
const STREAMED = 1_000_000;

const User = Class('User', {
  id: undefined,
  name: '',
  email: '',
  age: 0,
  joined: null,
  tags: [],
  'static serialize': { joined: Date },
  'static rules': { name: 'string', email: 'string', age: 'integer' },
});

const schema = new mongoose.Schema({
  name: { type: String, required: true },
  email: { type: String, required: true },
  age: { type: Number, validate: Number.isInteger },
  joined: Date,
  tags: [String],
});

type Data = { name: string; email: string; age: number; joined: Date; tags: string[] };

/** Making instances of the data is timed with saving them. */
interface Contender<Item extends { age?: number | null }> {
  load(): Promise<Item[]>;
  saveNew(data: Data): Promise<unknown>;
  saveChanged(item: Item): Promise<unknown>;
  saveAll(data: Data[]): Promise<unknown>;
}

function dataOf(count: number, from = 0): Data[] {
  return Array.from({ length: count }, (_, index) => {
    const at = from + index;
    return {
      name: `user ${at}`,
      email: `user${at}@example.com`,
      age: at % 90,
      joined: new Date(at * 1e6),
      tags: ['a', 'b'],
    };
  });
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Single saves are timed in short runs, of which some are likely to be undisturbed. */
async function fastestRun<Item>(items: Item[], save: (item: Item) => Promise<unknown>): Promise<number> {
  let lowest = Infinity;
  for (let from = 0; from < items.length; from += RUN) {
    const time = await timeOf(async () => {
      for (const item of items.slice(from, from + RUN)) await save(item);
    });
    lowest = Math.min(lowest, time);
  }
  return lowest;
}

async function round<Item extends { age?: number | null }>(db: Db, contender: Contender<Item>): Promise<Figures> {
  let items: Item[] = [];
  let [saveAll, load] = [Infinity, Infinity];
  for (let pass = 0; pass < 3; pass++) {
    await db.dropDatabase();
    await db.createCollection('users');
    const data = dataOf(MANY);
    saveAll = Math.min(saveAll, await timeOf(() => contender.saveAll(data)));
  }
  for (let pass = 0; pass < 3; pass++) {
    items = [];
    load = Math.min(load, await timeOf(async () => (items = await contender.load())));
  }
  if (items.length !== MANY) throw new Error(`Loaded ${items.length} records`);
  const changed = items.slice(0, SINGLES).map((item) => Object.assign(item, { age: 100 }));
  const saveChanged = await fastestRun(changed, contender.saveChanged);
  return { load, saveNew: await fastestRun(dataOf(SINGLES), contender.saveNew), saveChanged, saveAll };
}

async function timesOn(client: MongoClient, url: string): Promise<StoreFigures['times']> {
  const raw = client.db().collection<Data>('users');
  const users = store(User, mongodb(url, 'users'));
  const connection = await mongoose.createConnection(url).asPromise();
  const Model = connection.model('User', schema);
  await Model.init();
  const rounds = {
    store: () =>
      round(client.db(), {
        load: () => users.find(),
        saveNew: (data) => users.save(fromPlain(User, data)),
        saveChanged: (user) => users.save(user),
        saveAll: (data) => users.saveAll(fromPlain([User], data)),
      }),
    driver: () =>
      round<Data & { _id: ObjectId }>(client.db(), {
        load: () => raw.find().toArray(),
        saveNew: (data) => raw.insertOne(data),
        saveChanged: ({ _id, age }) => raw.updateOne({ _id }, { $set: { age } }),
        saveAll: (data) => raw.insertMany(data),
      }),
    Mongoose: () =>
      round<InstanceType<typeof Model>>(client.db(), {
        load: () => Model.find().exec(),
        saveNew: (data) => new Model(data).save(),
        saveChanged: (user) => user.save(),
        saveAll: (data) => Model.insertMany(data),
      }),
  };
  const lowest: StoreFigures['times'] = { store: {}, driver: {}, Mongoose: {} };
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const name of ['store', 'driver', 'Mongoose'] as const) {
      for (const [work, time] of Object.entries(await rounds[name]())) {
        lowest[name][work] = Math.min(time, lowest[name][work] ?? time);
      }
    }
  }
  await Promise.all([users.close(), connection.close()]);
  return lowest;
}

async function heapOfEach(client: MongoClient): Promise<number[]> {
  const users = store(User, mongodb(client.db(), 'streamed'));
  for (let from = 0; from < STREAMED; from += MANY) await users.raw.insertMany(dataOf(MANY, from));
  const heap: number[] = [];
  let count = 0;
  for await (const _ of users.each()) {
    if (++count % (STREAMED / 10)) continue;
    globalThis.gc?.();
    heap.push(process.memoryUsage().heapUsed);
  }
  if (count !== STREAMED) throw new Error(`Streamed ${count} records`);
  return heap;
}

async function growthInMemory(): Promise<[number, number]> {
  const timeFor = (count: number): Promise<number> => {
    const users = store(User, memory(), { indexes: [{ fields: { email: 1 }, unique: true }] });
    const instances = fromPlain([User], dataOf(count));
    return timeOf(async () => {
      for (const instance of instances) await users.save(instance);
    });
  };
  const lowest: [number, number] = [Infinity, Infinity];
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const at of [0, 1]) lowest[at] = Math.min(lowest[at], await timeFor(MANY * 10 ** at));
  }
  return lowest;
}

async function main(): Promise<void> {
  const mongod = await startMongod();
  const url = `${mongod.url}/bench`;
  const client = await MongoClient.connect(url);
  try {
    const times = await timesOn(client, url);
    const figures: StoreFigures = { times, heap: await heapOfEach(client), growth: await growthInMemory() };
    console.log(JSON.stringify(figures));
  } finally {
    await client.close();
    await mongod.kill();
  }
}

main();
