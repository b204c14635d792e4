import { CustomError } from 'ts-custom-error';

export class NotFoundError extends CustomError {}
