// Importing this entry installs the hooks. It exports nothing.
export {};
