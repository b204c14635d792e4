import * as classwright from 'classwright/bundlers';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [classwright.vite()] });
