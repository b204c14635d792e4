import type { BabelFile } from '@babel/core';
import { declare } from '@babel/helper-plugin-utils';
import { repairErrorClasses } from './error-classes';
import { quoteReservedNames } from './es3';
import { lowerLanguage } from './language';
import { type Options, readOptions } from './options';
import { PACKAGE } from './recognise';
import { mayLookLikeDefinition } from './survey';

/** Spares most files the walk. A tree that came without its source has to be walked. */
function mayUseLanguage({ code }: BabelFile, { replaces }: Options): boolean {
  return !code || code.includes(PACKAGE) || replaces.some((name) => code.includes(name)) || mayLookLikeDefinition(code);
}

export default declare((api, given: object) => {
  api.assertVersion('^7.13.0 || ^8.0.0');
  const options = readOptions(given);

  return {
    name: 'classwright',
    visitor: {
      // Everything happens on entry, while the file is still as its author wrote it.
      Program(program, { file }) {
        if (options.errorClasses) repairErrorClasses(api, file, options);
        const definitions = mayUseLanguage(file, options) ? lowerLanguage(api.types, file, options) : [];
        Object.assign(file.metadata, { classwright: { definitions } });
        if (options.es3) quoteReservedNames(api.types, program.node);
      },
    },
  };
});
