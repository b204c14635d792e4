// The judge of the differential tests is given pairs of programs, the second standing for a plugin's output.
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { execute } from '../differential/errors/execute';
import { parse, readFacts } from '../differential/errors/judge/facts';
import { judge, withLostRepairs } from '../differential/errors/judge/judge';
import { packageRoot } from '../src/paths';

const test = suite('the judge of the repair');

const run = (code) => execute({ setting: '', parents: [], code: `${code}; exports.A = A;`, product: packageRoot });
const findingsOf = async (off, on, native = off) =>
  judge({ native: await run(native), off: await run(off), on: await run(on) }, readFacts(parse(native)));
const kinds = (findings, read) => [...new Set(findings.flatMap(read))].sort();
const harmsIn = (findings) => kinds(findings, ({ harms }) => harms.map(({ aspect }) => aspect));
const repairsIn = (findings) => kinds(findings, ({ repairs }) => repairs);

const child = (body, parent = 'Error') =>
  `class A extends ${parent} { constructor(message, extra) { super(message); ${body} } }`;
const named = (code, name = 'A') => `${code}; Object.defineProperty(A.prototype, 'name', { value: '${name}' })`;
const recapture = 'Error.captureStackTrace(this, A);';
const plain = child('');
const legacy = (body) => `function P(message, extra) { ${body} } P.prototype = Object.create(Error.prototype);`;
const real = (body) => legacy(`var self = Reflect.construct(Error, [], new.target); ${body} return self;`);
const withCause = "if (extra && extra.cause) Object.defineProperty(this, 'cause', { value: extra.cause });";
const thief = child('Object.setPrototypeOf(this, Error.prototype);');
const tagged = "const tag = () => { class B extends Error {} B.prototype.name = 'a/b'; return B; }; ";
const caught = "try { JSON.parse('{'); } catch (e) { this.stack = e.stack; }";
const undone = (choice) => [child(choice), child(choice + recapture)];

const harmful = {
  'a chosen name is replaced': [child("this.name = 'Mine';"), child("this.name = 'A';"), 'name'],
  'a name is made up': [plain, named(plain, 'Other'), 'name'],
  "a call's name is replaced": [tagged + child('', 'tag()'), named(tagged + child('', 'tag()')), 'name'],
  'a class is renamed': [plain, `${plain}; Object.defineProperty(A, 'name', { value: 'B' })`, 'name of the class'],
  'the name becomes enumerable': [plain, child("this.name = 'A';"), 'enumerable keys'],
  'a field is lost': [child('this.code = 1;'), plain, 'fields'],
  'the JSON changes': [child('this.toJSON = () => 1;'), child('this.toJSON = () => 2;'), 'JSON'],
  'a message is replaced': [plain, child("this.message = 'other';"), 'message'],
  'a cause is invented': [plain, child(withCause), 'cause'],
  'options that are data become a cause': [
    legacy('this.details = extra;') + child('this.details = extra;', 'P'),
    legacy('this.details = extra;') + child(`this.details = extra; ${withCause}`, 'P'),
    'cause',
  ],
  'an assigned undefined is taken for a bare field': [child('this.cause = undefined;'), plain, 'cause'],
  'a borrowed stack is replaced': [...undone('if (message instanceof Error) this.stack = message.stack;'), 'header'],
  'the stack of a caught error is replaced': [...undone(caught), 'frames'],
  'a cut stack grows back': [
    ...undone("if (typeof extra === 'function') Error.captureStackTrace(this, extra);"),
    'frames',
  ],
  'appended text is dropped': [...undone("this.stack += '\\nCaused by: x';"), 'end of the stack'],
  'an empty stack is filled': [...undone("this.stack = '';"), 'frames'],
  'a deleted stack comes back': [...undone('delete this.stack;'), 'stack'],
  'frames are added on top': [plain, child('Error.captureStackTrace(this);'), 'frames'],
  'the caller is dropped': [plain, child("this.stack = this.stack.replace(/\\n.*/, '');"), 'frames'],
  'an error is no longer frozen': [child('Object.freeze(this);'), plain, 'frozen, sealed, extensible'],
  'a real error is lost': [real('') + child('', 'P'), legacy('') + child('', 'P'), 'real error'],
  'instanceof is lost': [plain, thief, 'class'],
  'a stand-in comes before the parent': [plain, child('', 'class extends Error {}'), 'parent'],
  'a static is added': [plain, `${plain}; Object.defineProperty(A, 'mark', { value: 1 })`, 'statics'],
  'an argument is changed': [plain, child('if (extra instanceof Error) extra.seen = true;'), 'effects'],
  'a constructor runs twice': [child("log('ran');"), child("log('ran'); log('ran');"), 'effects'],
  'a constructor throws': [plain, child('null.x;'), 'outcome'],
  'a file does not load': [plain, 'null.x', 'loading'],
};

for (const [title, [off, on, aspect]] of Object.entries(harmful)) {
  test(`it is harm if ${title}`, async () => {
    const harms = harmsIn(await findingsOf(off, on));
    assert.ok(harms.includes(aspect), `expected ${aspect} among: ${harms}`);
    assert.equal(harmsIn(await findingsOf(off, off)), []);
  });
}

const repairing = {
  'an unchosen name': [plain, named(plain), ['header', 'name']],
  'constructor frames': [child('Error.captureStackTrace(this);'), child(recapture), ['frames']],
  'a class that the error lost': [thief, plain, ['instanceof']],
  'an empty name that the error copies': [
    `const A = [class extends Error { constructor(m) { super(m); this.name = new.target.name; } }][0]`,
    'class A extends Error { constructor(m) { super(m); this.name = new.target.name; } }',
    ['header', 'name'],
  ],
  'a plain object': [legacy('') + child('', 'P'), real('') + child('', 'P'), ['frames', 'real error']],
  'a bare field': ['class A extends Error { message; }', 'class A extends Error {}', ['bare field', 'header']],
  'a cause that an ES5 parent lost': [legacy('') + child('', 'P'), legacy('') + child(withCause, 'P'), ['cause']],
};

for (const [title, [off, on, repairs]] of Object.entries(repairing)) {
  test(`it is a repair to mend ${title}`, async () => {
    const findings = await findingsOf(off, on);
    assert.equal([harmsIn(findings), repairsIn(findings)], [[], repairs]);
  });
}

test('a change is excused only where the compiler broke the class and the source agrees', async () => {
  const native = child('this.code = 1;');
  const broken = child('Object.setPrototypeOf(this, Error.prototype);');
  assert.equal(harmsIn(await findingsOf(broken, native, native)), []);
  assert.equal(harmsIn(await findingsOf(broken, child('this.code = 2;'), native)), ['fields']);
  assert.equal(harmsIn(await findingsOf(plain, native, native)), ['JSON', 'enumerable keys', 'fields']);
});

test("a repair that only another build makes is missed, unless that build's repair did harm", async () => {
  const idle = await findingsOf(plain, plain);
  const lost = harmsIn(withLostRepairs(idle, await findingsOf(plain, named(plain))));
  assert.equal(lost, ['lost repair of header', 'lost repair of name']);
  assert.equal(harmsIn(withLostRepairs(idle, await findingsOf(plain, named(child('this.code = 1;'))))), []);
});

test.run();
