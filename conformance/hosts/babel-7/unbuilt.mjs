class NotFound extends Error {}

console.log(String(new NotFound('No page')));
