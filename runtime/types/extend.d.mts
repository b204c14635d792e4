import './index.mjs';

export * from './extend.js';
