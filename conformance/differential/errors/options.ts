// The options that `npm run test:packages` and `npm run differential:errors` share.
import { resolve } from 'node:path';
import { packageRoot } from '../../src/paths';
import { UsageError } from '../../src/usage-error';
import { type Product, resolveIn } from './lanes';

export const sharedOptions = {
  lane: { type: 'string', multiple: true },
  product: { type: 'string' },
  against: { type: 'string' },
  inline: { type: 'boolean' },
} as const;

function productIn(folder: string, options: Product['options']): Product {
  const product = { folder: resolve(folder), options };
  try {
    resolveIn(product, 'classwright/babel');
  } catch {
    throw new UsageError(`${product.folder} is not a built copy of Classwright. Run npm run build there.`);
  }
  return product;
}

export function productsFrom(values: { product?: string; against?: string; inline?: boolean }): {
  product: Product;
  against?: Product;
} {
  return {
    product: productIn(values.product ?? packageRoot, values.inline ? { helpers: 'inline' } : {}),
    against: values.against === undefined ? undefined : productIn(values.against, {}),
  };
}

/** Runs a command. It ends with 2 if it could not do its work. */
export function runCommand(main: () => Promise<number>): void {
  main().then(
    (exitCode) => {
      process.exitCode = exitCode;
    },
    (error) => {
      const isUsage = error instanceof UsageError || String(error?.code).startsWith('ERR_PARSE_ARGS');
      console.error(isUsage ? error.message : error);
      process.exitCode = 2;
    },
  );
}
