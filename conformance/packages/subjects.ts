/** A package that package.json pins. */
export interface Subject {
  name: string;
  /** Patterns, within the package, for the files of one of its builds. Those with an error class are compiled. */
  files?: string[];
  /** Files to load first and search for error classes: for a circle of imports, or classes that are not written as such. */
  entries?: string[];
}

export const subjects: Subject[] = [
  // Databases and queues
  { name: 'mongodb', files: ['lib/**/*.js'], entries: ['lib/index.js'] },
  { name: 'mongoose', files: ['lib/error/*.js'], entries: ['lib/error/index.js'] },
  { name: 'sequelize', files: ['lib/errors/**/*.js'], entries: ['lib/errors/index.js'] },
  { name: 'typeorm', files: ['error/*.js'] },
  { name: 'knex', files: ['lib/**/*.js'] },
  { name: 'pg-protocol', files: ['dist/messages.js'] },
  { name: '@redis/client', files: ['dist/lib/errors.js'] },
  { name: 'ioredis', files: ['built/errors/*.js'] },
  { name: 'kafkajs', files: ['src/errors.js'] },
  // HTTP
  { name: 'undici', files: ['lib/core/errors.js'] },
  { name: 'axios', files: ['lib/**/*.js'] },
  { name: 'got', files: ['dist/source/core/*.js'] },
  { name: 'ky', files: ['distribution/errors/*.js'] },
  { name: 'node-fetch', files: ['src/errors/*.js'] },
  { name: 'http-errors', entries: ['index.js'] },
  { name: '@hapi/boom', files: ['lib/index.js'] },
  // Validators and parsers
  { name: 'zod', files: ['v3/*.js', 'v4/core/*.js'], entries: ['v4/classic/errors.js'] },
  { name: 'yup', files: ['index.js'] },
  { name: 'joi', files: ['lib/errors.js'] },
  { name: 'ajv', files: ['dist/**/*.js'] },
  { name: '@sinclair/typebox', files: ['build/esm/**/*.mjs'], entries: ['build/esm/index.mjs'] },
  { name: 'graphql', files: ['error/*.js', 'jsutils/*.js'] },
  { name: 'yaml', files: ['dist/errors.js'] },
  { name: 'luxon', files: ['src/errors.js'] },
  { name: 'jose', files: ['dist/webapi/util/errors.js'] },
  // SDKs
  { name: 'stripe', files: ['cjs/Error.js'] },
  { name: 'openai', files: ['core/error.js'] },
  { name: '@anthropic-ai/sdk', files: ['core/error.mjs'] },
  { name: '@aws-sdk/client-sts', files: ['dist-cjs/index.js'] },
  { name: '@octokit/request-error', files: ['dist-src/index.js'] },
  { name: '@firebase/util', files: ['dist/index.node.cjs.js'] },
  { name: 'viem', files: ['_esm/errors/*.js'] },
  // Frameworks and tools
  { name: '@nestjs/common', files: ['exceptions/*.js'] },
  { name: '@trpc/server', files: ['dist/*.mjs'] },
  { name: '@apollo/client', entries: ['errors/errors.cjs'] },
  {
    name: 'effect',
    files: ['dist/{Cause,Data,Cron,PlatformError,Config,Encoding}.js', 'dist/internal/{core,effect}.js'],
  },
  { name: 'fastify', entries: ['lib/errors.js'] },
  { name: 'rxjs', entries: ['dist/cjs/index.js'] },
  { name: 'webpack', files: ['lib/errors/*Error.js'] },
  { name: 'commander', files: ['lib/error.js'] },
  { name: 'chai', entries: ['index.js'] },
  { name: 'verror', entries: ['lib/verror.js'] },
];
