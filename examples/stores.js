// Run with `node examples/stores.js`. To use MongoDB, give a URL: `node examples/stores.js mongodb://127.0.0.1/library`
import { Class } from 'classwright';
import { fromPlain } from 'classwright/model';
import { memory, op, store } from 'classwright/store';
import { mongodb } from 'classwright/store/mongodb';

const Book = Class('Book', {
  id: undefined,
  title: '',
  year: 0,
  loans: 0,
  revision: 0,
  describe() {
    return `${this.title} (${this.year})`;
  },
  'static rules': { title: /\S/, year: 'integer' },
});

const [url] = process.argv.slice(2);
const books = store(Book, url ? mongodb(url, 'example_books') : memory(), {
  version: 'revision',
  indexes: [{ fields: { title: 1 }, unique: true }],
});

const shelf = fromPlain(
  [Book],
  '[{ "title": "Emma", "year": 1815 }, { "title": "Dracula", "year": 1897 }, { "title": "Ulysses", "year": 1922 }]',
);
await books.saveAll(shelf);

const old = await books.find({ year: op({ $lt: 1900 }) }, { sort: { year: -1 } });
console.log(old.map((book) => book.describe()).join(', ')); // prints: Dracula (1897), Emma (1815)

const emma = await books.patch(old.first({ title: 'Emma' }), { $inc: { loans: 1 } });
console.log(emma.loans); // prints: 1

const codeOf = (saving) => saving.catch((error) => error.code);
const [staleEmma] = shelf;
staleEmma.year = 1816;
console.log(await codeOf(books.save(staleEmma))); // prints: CONFLICT
console.log(await codeOf(books.save(fromPlain(Book, { title: 'Emma' })))); // prints: DUPLICATE
console.log(await codeOf(books.save(Book()))); // prints: INVALID

for (const book of shelf) await books.remove(book);
await books.close();
