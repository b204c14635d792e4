import ModernError from 'modern-errors';

export const NotFoundError = ModernError.subclass('NotFoundError');
