import classwright = require('classwright');

export const Wrapped = classwright(Date);
export const Named = classwright.Class('Named', { 'private _id': 0, label: '' });

const named: classwright.Instance<typeof Named> = Named();
named.label satisfies string;
// @ts-expect-error private
named._id;
