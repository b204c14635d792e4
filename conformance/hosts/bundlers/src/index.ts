import { Savings } from './bank';
import './main';

export { Account, Declined } from './bank';

try {
  Savings(0).withdraw(200);
} catch (error) {
  console.log((error as Error).stack);
}
