import { refusal } from './refusals/refuse';
import rejections from './rejections.json';

export { show } from './refusals/refuse';
export type RejectionCode = keyof typeof rejections;

export function reject(code: RejectionCode, ...details: unknown[]): never {
  throw refusal(rejections, code, details);
}

export function label(name: string | undefined): string {
  return name || '(anonymous)';
}
