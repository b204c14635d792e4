import './index.mjs';

export * from './model.js';
