const swc = {
  jsc: { parser: { syntax: 'typescript' }, target: 'es2023', transform: { useDefineForClassFields: false } },
};

export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', swc] },
  moduleNameMapper: { '^@regatta/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts' },
  // Globals are slow to reach through jest's sandbox, and the search reads these in its inner loops.
  sandboxInjectedGlobals: ['Math', 'Atomics'],
  testTimeout: 120_000,
};
