// Stands for a user's file. compare.ts substitutes classes that extend a package's errors.
