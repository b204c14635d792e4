import { LinkedError } from '@bank/errors';
import { report } from './src/report';

console.log(JSON.stringify({ ...report(), linked: new LinkedError().name }));
