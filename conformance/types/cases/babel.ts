import type plugin from 'classwright/babel';

export const options: plugin.Options = { replaces: ['easejs'], uncompiled: 'error' };
// @ts-expect-error not one of the option's values
export const wrong: plugin.Options = { invalid: 'ignore' };
