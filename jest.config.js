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
  testTimeout: 60_000,
};
