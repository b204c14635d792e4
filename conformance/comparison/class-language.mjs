import { Class } from 'classwright';

export const NotFoundError = Class('NotFoundError').extend(Error, {});
