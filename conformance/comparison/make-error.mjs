import makeError from 'make-error';

export const NotFoundError = makeError('NotFoundError');
