import { mayHaveErrorClass } from '../../babel-plugin/src/error-classes';
import { mayLookLikeDefinition } from '../../babel-plugin/src/survey';
import type { PluginOptions } from './options';

/** Whether a plugin could change the file, or refuse it. Most files end here, unparsed. */
export function mayHaveWork(code: string, { replaces = [], errorClasses, uncompiled, es3 }: PluginOptions): boolean {
  return (
    !!es3 ||
    ['classwright', ...replaces].some((name) => code.includes(name)) ||
    (errorClasses !== false && code !== '' && mayHaveErrorClass(code)) ||
    (uncompiled === 'error' && mayLookLikeDefinition(code))
  );
}
