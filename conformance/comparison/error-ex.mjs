import errorEx from 'error-ex';

export const NotFoundError = errorEx('NotFoundError');
