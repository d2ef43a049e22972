import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

const noClient = { regex: '(^|/)client(/|$)', message: 'The server never imports the client.' };
const noServer = { regex: '(^|/)server(/|$)', message: 'Only the server may import server code.' };
const railwayStandsAlone = [
  noClient,
  noServer,
  {
    regex: '(^|/)(teaching|rooms|store|http|cli)(/|$)',
    message: 'The railway imports nothing else of the server.',
  },
  { regex: '^(?!\\.|pure-rand$|zod$)', message: 'The railway has no I/O and no Colyseus.' },
];
const noTruth = {
  regex: '(^|/)(world|referee|state|railway|sensors|views|faults)(/|$)',
  message: 'Equipment and crew know only their readings and views, never the world.',
};

export default defineConfig(
  { ignores: ['dist', 'test-output'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{server,client,shared}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  { files: ['client/**'], rules: forbid(noServer) },
  { files: ['server/**'], rules: forbid(noClient) },
  {
    files: ['shared/**'],
    rules: forbid(noClient, noServer, { regex: '^node:', message: 'Browsers load this too.' }),
  },
  {
    files: ['server/railway/**'],
    rules: {
      ...forbid(...railwayStandsAlone),
      'no-restricted-globals': [
        'error',
        'Date',
        'performance',
        'setTimeout',
        'setInterval',
        'process',
        'console',
      ],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: ['server/railway/{block,crossing,radio,ctc,cab,crew}/**'],
    rules: forbid(...railwayStandsAlone, { ...noTruth, regex: `^(?!.*/shared/).*${noTruth.regex}` }),
  },
  {
    files: ['*.js'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
