import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { implementations } from '../differential/implementations';
import { argumentProbes } from '../differential/probes/arguments';
import { keyProbes, pairProbes, plainBaseProbes } from '../differential/probes/members';
import { REFUSED, runProbes } from '../differential/probes/probe';
import { programProbes } from '../differential/probes/programs';
import { packageRoot } from '../src/paths';

const test = suite('careless and reflective programs');
const page = readFileSync(join(packageRoot, 'docs/easejs.md'), 'utf8');
const listedDifferences = page.split('## ').find((section) => section.startsWith('Differences'));

const groups = {
  'arguments of every kind': argumentProbes,
  'keywords and names': keyProbes,
  'one member over another': pairProbes,
  'members over a plain base': plainBaseProbes,
  'idioms, test doubles and reflection': programProbes,
};

for (const [title, probes] of Object.entries(groups)) {
  test(`${title}: what ease.js accepts gives the same result, or the docs say why not`, () => {
    const expected = runProbes(probes, implementations.easejs);
    const actual = runProbes(probes, implementations.raw);
    const compared = probes.map((probe, at) => ({ ...probe, easejs: expected[at], classwright: actual[at] }));
    const accepted = compared.filter(({ easejs }) => easejs !== REFUSED);
    const differing = accepted.filter(({ easejs, classwright }) => easejs !== classwright);

    assert.ok(accepted.length > probes.length / 6, `ease.js accepted only ${accepted.length} of ${probes.length}`);
    assert.equal(
      differing.filter(({ excuse }) => !excuse),
      [],
    );
    for (const excuse of new Set(probes.flatMap((probe) => probe.excuse ?? []))) {
      assert.ok(listedDifferences.includes(excuse), `docs/easejs.md does not list: ${excuse}`);
      assert.ok(
        differing.some((probe) => probe.excuse === excuse),
        `no longer a difference: ${excuse}`,
      );
    }
  });

  // A definition that is built by `define` is left to the runtime, so there is nothing to compare.
  if (probes === pairProbes || probes === plainBaseProbes) continue;

  test(`${title}: both plugins build what the runtime accepts, with the same result`, () => {
    const results = runProbes(probes, implementations.raw);
    const accepted = probes.filter((_, at) => results[at] !== REFUSED);
    const expected = results.filter((result) => result !== REFUSED);
    for (const plugin of ['babel', 'swc']) {
      const actual = runProbes(accepted, implementations[plugin]);
      const compared = accepted.map(({ body }, at) => ({ body, raw: expected[at], [plugin]: actual[at] }));
      assert.equal(
        compared.filter((row) => row.raw !== row[plugin]),
        [],
      );
    }
  });
}

test.run();
