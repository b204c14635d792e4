import { transformFile } from '@swc/core';
import { build } from 'esbuild';

const classwright = {
  name: 'classwright',
  setup({ onLoad }) {
    onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
      if (path.includes('node_modules')) return;
      const { code } = await transformFile(path, { sourceMaps: 'inline' });
      return { contents: code };
    });
  },
};

await build({
  entryPoints: ['src/main.ts'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [classwright],
});
