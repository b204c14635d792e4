import { transformFromAstSync, transformSync, types } from '@babel/core';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const settings = { babelrc: false, configFile: false, plugins: [require.resolve('classwright/babel')] };

const source = `import { Class, Interface, Trait } from 'classwright';
const Shape = Interface('Shape', { area: [] });
const Square = Class('Square').implement(Shape).extend({
  _side: 1, sizes: [1, 2],
  'virtual area'() { const self = this; return [self._side, this.scale(self), { self }]; },
});
const Loud = Trait({ 'abstract override area'() { return this.__super(); } });
const Mixed = Square.extend({ ...Loud });
`;

test('records each definition in the metadata', () => {
  assert.equal(transformSync(source, settings).metadata.classwright.definitions, [
    {
      name: 'Shape',
      kind: 'interface',
      line: 2,
      column: 15,
      lowered: false,
      reason: 'an interface has nothing to lower',
    },
    { name: 'Square', kind: 'class', line: 3, column: 16, lowered: true },
    { name: undefined, kind: 'trait', line: 7, column: 14, lowered: true },
    { name: undefined, kind: 'class', line: 8, column: 15, lowered: false, reason: 'it has a spread' },
  ]);
});

test('uses no node twice', () => {
  const seen = new Set();
  types.traverseFast(transformSync(source, { ...settings, ast: true }).ast, (node) => {
    assert.not.ok(seen.has(node), `a ${node.type} stands twice`);
    seen.add(node);
  });
  assert.ok(seen.size > 200);
});

test('leaves the scopes right for later plugins', () => {
  const unbound = [];
  const inspect = () => ({
    visitor: {
      ReferencedIdentifier({ node, scope }) {
        if (!scope.getBinding(node.name)?.referenced) unbound.push(node.name);
      },
    },
  });
  transformSync(source, { ...settings, plugins: [...settings.plugins, inspect] });
  assert.equal(unbound, ['arguments']);
});

test('lowers a tree that comes without its source', () => {
  const { ast } = transformSync(source, { babelrc: false, configFile: false, ast: true, code: false });
  assert.match(transformFromAstSync(ast, undefined, settings).code, 'classwright/helpers');
});

test.run();
