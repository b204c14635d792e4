import assert from 'node:assert/strict';
import { run } from '../project';
import { type Check, positionOf } from './shared';

export const sourceMaps: Check = async (project) => {
  const stackOf = async (node: string, amount: number): Promise<string[]> =>
    (await run(project.folder, node, '--enable-source-maps', 'dist/crash.js', `${amount}`)).split('\n');
  const frameAt = (text: string): string => {
    const { line, column } = positionOf(project, text);
    return `    at Savings.withdraw (${project.path('src/bank.ts')}:${line}:${column})`;
  };
  // Node 20 leaves out the class, a native one too, where the source map has a name for the caller's call.
  const withoutClass = (frame: string): string => frame.replace('Savings.', '');
  const comparisons: [string, (frame: string) => string][] = [
    [project.path('node_modules/.bin/node'), (frame) => frame],
    [process.execPath, withoutClass],
  ];

  for (const build of ['build:babel', 'build:swc']) {
    await project.script(build);
    assert.doesNotMatch(project.read('dist/crash.js'), /\n +\w/, `${build} did not minify`);

    for (const [node, shown] of comparisons) {
      const [header, top, inTrait, inSubclass] = await stackOf(node, 60);
      assert.equal(header, 'Overdrawn: Not enough money');
      assert.equal(shown(top), shown(frameAt('new Overdrawn(')));
      for (const frame of [inTrait, inSubclass]) {
        assert.ok(shown(frame).startsWith(shown('    at Savings.withdraw (')), `${build} gave the frame ${frame}`);
        const line = Number(/bank\.ts:(\d+):/.exec(frame)?.[1]);
        assert.match(project.read('src/bank.ts').split('\n')[line - 1], /return this\.__super\(amount\)/);
      }

      const declined = await stackOf(node, 200);
      assert.equal(declined[0], 'Declined: Over the limit');
      assert.equal(shown(declined[1]), shown(frameAt('new Declined(')));
    }
  }
};
