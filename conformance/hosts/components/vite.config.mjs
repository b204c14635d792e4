import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import * as classwright from 'classwright/bundlers';

const virtual = {
  name: 'virtual',
  resolveId: (id) => (id === 'virtual:errors' ? '\0virtual:errors.js' : undefined),
  load: (id) => (id === '\0virtual:errors.js' ? 'export class PrivateError extends Error {}' : undefined),
};

export default { plugins: [vue(), svelte({ configFile: false }), virtual, classwright.vite()] };
