import { rejection } from '../reject';
import rejections from './rejections.json';

export function refuse(code: keyof typeof rejections, ...details: unknown[]): never {
  throw rejection(rejections[code], code, details);
}
