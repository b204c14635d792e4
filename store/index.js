// For resolvers that ignore "exports". The package.json beside this file is the workspace's, and is not published.
module.exports = require('./dist/index.cjs');
