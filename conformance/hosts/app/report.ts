import { Account, Audited, Declined, Overdrawn, Savings } from './bank';

function thrownBy(action: () => void): Error {
  try {
    action();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Nothing was thrown');
}

/** What the classes do once a host has built them. */
export function report() {
  const savings = Savings(50).withdraw(20);
  const overdrawn = thrownBy(() => savings.withdraw(40));
  const declined = thrownBy(() => savings.withdraw(200));
  return {
    balance: savings.balance,
    audit: savings.audit(),
    usesTrait: savings.isA(Audited),
    showsPrivates: '_balance' in savings || '_amounts' in savings,
    overdrawn: overdrawn instanceof Overdrawn && overdrawn instanceof RangeError && overdrawn.stack?.split('\n')[0],
    declined: declined instanceof Declined && declined.stack?.split('\n')[0],
    // The runtime wraps the methods of a definition that was not lowered, and a wrapper's source lacks the body.
    lowered: {
      class: String(Account.prototype.withdraw).includes('Not enough money'),
      trait: String(savings.audit).includes('withdrew'),
      subclass: String(savings.withdraw).includes('Over the limit'),
    },
  };
}
