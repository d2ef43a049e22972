module.exports = {
  testEnvironment: 'node',
  roots: ['<rootDir>/tests'],
  testPathIgnorePatterns: ['/tests/browser/'],
  transform: {
    '\\.(ts|tsx|js)$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { useDefineForClassFields: false } } },
    ],
  },
  // nanoid ships only as an ES module.
  transformIgnorePatterns: ['/node_modules/(?!nanoid/)'],
  // Looking up a global in Jest's sandbox is slow, and the simulation does it millions of times.
  sandboxInjectedGlobals: ['Math', 'Number', 'Object', 'Array', 'Infinity'],
  testTimeout: 120_000,
};
