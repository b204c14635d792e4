import { VueError } from './Page.vue';
import { PlainError } from './plain.js';
import text from './plain.js?text';

console.log(new VueError().name, new PlainError().name, text);
