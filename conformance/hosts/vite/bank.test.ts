import { expect, test } from 'vitest';
import expected from './src/expected.json';
import { report } from './src/report';

test('the classes work and were lowered', () => {
  expect(report()).toEqual(expected);
});
