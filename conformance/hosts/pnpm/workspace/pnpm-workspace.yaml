packages: [app, errors]
hoist: false
resolutionMode: time-based
