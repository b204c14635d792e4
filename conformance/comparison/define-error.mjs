import { defineError } from 'classwright/errors';

export const NotFoundError = defineError('NotFoundError');
