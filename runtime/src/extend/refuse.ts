import { refusal } from '../refusals/refuse';
import rejections from './rejections.json';

export function refuse(code: keyof typeof rejections, ...details: unknown[]): never {
  throw refusal(rejections, code, details);
}
