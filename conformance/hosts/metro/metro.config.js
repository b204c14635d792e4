module.exports = { resolver: { useWatchman: false, unstable_enablePackageExports: true } };
