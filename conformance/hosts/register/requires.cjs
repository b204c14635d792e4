require('./app.mts');
