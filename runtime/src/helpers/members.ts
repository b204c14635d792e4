import { copyDefault } from '../features/defaults/copy';
import { linking } from '../features/linking';
import { buildClass } from '../features/members/build-class';
import { receivers } from '../features/receivers';
import type { Provided } from '../kernel/features';

export const membersV2: Provided = { members: buildClass, linking, receivers, defaults: copyDefault };
