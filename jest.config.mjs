const swc = {
  jsc: { parser: { syntax: 'typescript' }, target: 'es2023', transform: { useDefineForClassFields: false } },
};

export default {
  testMatch: ['<rootDir>/packages/*/test/**/*.test.ts', '<rootDir>/test/**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', swc] },
  moduleNameMapper: {
    '^@regatta/([a-z]+)$': '<rootDir>/packages/$1/src/index.ts',
    '^\\./binary-path$': '<rootDir>/test/support/binary-path.ts',
  },
  // Globals are slow to reach through jest's sandbox, and inner loops read these.
  sandboxInjectedGlobals: ['Math', 'Atomics'],
  // The default leaves one core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
