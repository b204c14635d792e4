import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { toFile } from '../differential/execute';
import { blueprints } from '../differential/generate/blueprint';
import { formNames } from '../differential/generate/choices';
import { writeProgram } from '../differential/generate/program';
import { implementations } from '../differential/implementations';
import { describeFailure, search } from '../differential/search';

const test = suite('differential');
const { raw: _, ...rivals } = implementations;

test('raw, Babel, SWC and ease.js agree on generated programs', async () => {
  const { programs, portable, failures } = await search({ runs: 300, seed: 1, rivals });
  if (failures.length) assert.unreachable(describeFailure(failures[0]));
  assert.is(programs, 300);
  assert.ok(portable > 100, `only ${portable} programs ran on ease.js`);
});

test('the generator reaches every form that it knows', () => {
  const unused = new Set(formNames);
  for (const blueprint of fc.sample(blueprints, { seed: 1, numRuns: 3000 })) {
    for (const form of writeProgram(blueprint).forms) unused.delete(form);
  }
  assert.equal([...unused], []);
});

test('compiling a second time changes nothing', () => {
  const source = toFile(fc.sample(blueprints, { seed: 1, numRuns: 30 }).map((blueprint) => writeProgram(blueprint)));
  for (const { compile } of [implementations.babel, implementations.swc]) {
    const once = compile(source);
    assert.ok(compile(once) === once);
  }
});

test('a compiler that changes behaviour is caught, with a shrunk program', async () => {
  const compile = (source) => implementations.swc.compile(source.replaceAll('return this;', 'return [this][1];'));
  const { failures } = await search({ runs: 50, seed: 1, rivals: { faulty: { library: 'classwright', compile } } });
  assert.is(failures.length, 1);
  assert.match(failures[0].program.source, 'return this;');
  assert.ok(failures[0].program.source.length < 800, describeFailure(failures[0]));
});

test('a compiler that agrees by lowering nothing is caught', async () => {
  const idle = { library: 'classwright', compile: (source) => source };
  const { failures } = await search({ runs: 50, seed: 1, rivals: { idle } });
  assert.match(failures[0].detail, 'lowered 0 definitions');
});

test.run();
