import { Class } from 'classwright';
import { fromPlain } from 'classwright/model';
import { op, store } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';
import mongoose from 'mongoose';
import * as assert from 'uvu/assert';
import { mongoSuite } from './parts/suites';

const test = mongoSuite('Mongoose');
const { ObjectId } = mongoose.Types;

const Comment = Class('Comment', { text: '', at: null, 'static serialize': { at: Date } });
const Post = Class('Post', {
  id: undefined,
  title: '',
  author: null,
  readers: [],
  comments: [],
  createdAt: null,
  'static serialize': { comments: [Comment], createdAt: Date },
});

const schema = new mongoose.Schema(
  {
    title: { type: String, unique: true },
    author: ObjectId,
    readers: [ObjectId],
    comments: [{ text: String, at: Date }],
    cover: Buffer,
  },
  { timestamps: true },
);

test.before(async (context) => {
  context.connection = await mongoose.createConnection(`${context.mongod.url}/blog`).asPromise();
  context.Model = context.connection.model('Post', schema);
  await context.Model.init();
  context.posts = store(Post, mongodb(context.connection.db, 'posts'), {
    indexes: [{ fields: { title: 1 }, unique: true }],
  });
});
test.after(({ connection }) => connection?.close());

test('what Mongoose wrote opens here, and keeps its types through a save', async ({ Model, posts }) => {
  const [author, reader, second, third] = [1, 2, 3, 4].map(() => new ObjectId());
  const comments = [{ text: 'a', at: new Date(1) }];
  const theirs = await Model.create({
    title: 'theirs',
    author,
    readers: [reader],
    comments,
    cover: Buffer.from('png'),
  });
  const before = await posts.raw.findOne({ title: 'theirs' });

  const post = await posts.get(theirs.id);
  assert.equal(
    [post.id, post.author, post.readers, post.createdAt],
    [theirs.id, `${author}`, [`${reader}`], theirs.createdAt],
  );
  assert.equal([post.comments[0] instanceof Comment, post.comments[0].at, `${post.cover}`], [true, new Date(1), 'png']);
  for (const filter of [
    { author: post.author },
    { author },
    { readers: op({ $all: post.readers }) },
    { 'comments._id': theirs.comments[0].id },
  ]) {
    assert.is(await posts.count(filter), 1);
  }

  post.author = `${second}`;
  post.comments[0].text = 'b';
  await posts.save(post);
  await posts.patch(post, { $addToSet: { readers: { $each: [`${reader}`, `${third}`] } } });
  await posts.patch(post, { $pull: { readers: `${reader}` } });
  const expected = { ...before, author: second, readers: [third], comments: [{ ...before.comments[0], text: 'b' }] };
  assert.equal(await posts.raw.findOne({ title: 'theirs' }), expected);
  assert.is(await Model.countDocuments({ author: second, readers: third, 'comments._id': theirs.comments[0].id }), 1);
});

test('what was written here opens in Mongoose, and comes back changed', async ({ Model, posts }) => {
  const author = new ObjectId();
  const post = await posts.save(fromPlain(Post, { title: 'ours', author, comments: [{ text: 'a', at: new Date(1) }] }));
  const theirs = await Model.findOne({ _id: post.id, author });
  assert.equal([theirs.title, theirs.comments[0].at], ['ours', new Date(1)]);
  theirs.comments.push({ text: 'b' });
  await theirs.save();
  await posts.save(Object.assign(post, { title: 'both' }));
  const { title, comments } = await posts.get(post.id);
  assert.equal([title, comments.map(({ text }) => text)], ['both', ['a', 'b']]);
});

test.run();
