class NotFound extends Error {}

// A module whose source comes from a hook gets a `require` without it.
console.log(new NotFound().name, typeof require.cache);
