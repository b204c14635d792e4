function tracked() {}

@tracked
class PaymentError extends Error {}

@tracked
class CardError extends PaymentError {
  static code = 402;
}

class RetryError extends Error {
  @tracked
  retry() {}
}

const LimitError =
  @tracked
  class extends Error {};

module.exports = { PaymentError, CardError, RetryError, LimitError };
