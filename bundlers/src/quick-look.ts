import { mayHaveErrorClass } from '../../babel-plugin/src/error-classes';
import { KEYWORDS } from '../../runtime/src/kernel/flags';
import type { PluginOptions } from './options';

const QUOTED_KEYWORD = new RegExp(`['"](${KEYWORDS.replaceAll(' ', '|')})\\s`);

/** Whether a plugin could change the file, or refuse it. Most files end here, unparsed. */
export function mayHaveWork(code: string, { replaces = [], errorClasses, uncompiled, es3 }: PluginOptions): boolean {
  return (
    !!es3 ||
    ['classwright', ...replaces].some((name) => code.includes(name)) ||
    (errorClasses !== false && code !== '' && mayHaveErrorClass(code)) ||
    (uncompiled === 'error' && code.includes('.extend(') && QUOTED_KEYWORD.test(code))
  );
}
