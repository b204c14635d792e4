require('reflect-metadata');

function Injectable(_target: unknown): void {}

class Logger {}

@Injectable
class ServiceError extends Error {
  constructor(_logger: Logger, message: string) {
    super(message);
  }
}

@Injectable
class BillingError extends ServiceError {}

module.exports = { Logger, ServiceError, BillingError };
