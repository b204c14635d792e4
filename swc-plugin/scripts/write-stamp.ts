import { writeFileSync } from 'node:fs';
import { currentStamp, stampFile } from './stamp';

writeFileSync(stampFile, `${JSON.stringify(currentStamp(), null, 2)}\n`);
