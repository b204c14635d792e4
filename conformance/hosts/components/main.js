import { PrivateError } from 'virtual:errors';
import { SvelteError } from './Page.svelte';
import { PlainVueError } from './Plain.vue';
import { TypedVueError } from './Typed.vue';
import text from './worker.js?raw';

export function log(InlineError) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => {
    const names = [InlineError, PlainVueError, TypedVueError, SvelteError, PrivateError].map((Type) => new Type().name);
    console.log(
      JSON.stringify({ names: [...names, data], keepsText: text.startsWith('class WorkerError extends Error {}') }),
    );
  };
}
