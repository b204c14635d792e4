// This package does not depend on Classwright, so under pnpm it cannot import the helpers.
export class LinkedError extends Error {}
