import { Savings } from './bank';

try {
  Savings(50).withdraw(Number(process.argv[2]));
} catch (error) {
  console.log((error as Error).stack);
}
