// Loads the main entry's declarations, through which users' declaration files name a class's type.
import './index.mjs';

export * from './errors.js';
