import { ExtendableError } from 'ts-error';

export class NotFoundError extends ExtendableError {}
