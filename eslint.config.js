import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks'; // react
import tseslint from 'typescript-eslint';
import { jobsAreListed } from './scripts/jobs-are-listed.ts';
import { keepsWarnings } from './scripts/keeps-warnings.ts';
import { mustUseResult } from './scripts/must-use-result.ts';
import { readsQueueNothing } from './scripts/reads-queue-nothing.ts';

// Code from before a rule must not fail its team's build. Such a service still has the lists.
const hasReleasedLists = /^export const migrationSets\b/m.test(
  readFileSync(`${import.meta.dirname}/src/features.ts`, 'utf8'),
);
const newRule = hasReleasedLists ? 'warn' : 'error';

const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  { ignores: ['dist', '.cache', '.data', 'src/client/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: [
      'src/**/*.ts',
      'examples/*/src/**/*.ts', // examples
      'scripts/**/*.ts',
      '{web,bench}/**/*.{ts,tsx}', // sample
    ],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      local: {
        rules: {
          'jobs-are-listed': jobsAreListed,
          'keeps-warnings': keepsWarnings,
          'must-use-result': mustUseResult,
          'reads-queue-nothing': readsQueueNothing,
        },
      },
    },
    rules: {
      'local/must-use-result': 'error',
      'local/keeps-warnings': newRule,
      'local/reads-queue-nothing': newRule,
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Ports are asynchronous, also where an adapter has nothing to wait for.
      '@typescript-eslint/require-await': 'off',
      // A type parameter that gains a default must not fail the code that already names it.
      '@typescript-eslint/no-unnecessary-type-arguments': 'off',
    },
  },
  { files: ['src/features.ts'], rules: { 'local/jobs-are-listed': newRule } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // A use case that can neither fail nor warn has nothing to yield.
      'require-yield': 'off',
    },
  },
  {
    files: ['**/src/domain/**', '**/src/application/**'],
    rules: {
      ...forbidImports(
        '^(?!\\.|neverthrow$)',
        'The inner layers import neverthrow and nothing else. Declare a port.',
      ),
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression, TSImportType',
          message: 'Use a static import, which the lint can check.',
        },
      ],
    },
  },
  // react:start
  {
    files: [
      'src/client/react.ts',
      'web/**/*.{ts,tsx}', // sample
    ],
    extends: [reactHooks.configs.flat.recommended],
  },
  // react:end
  {
    files: ['src/client/**'],
    rules: forbidImports(
      '^(?!\\./|(neverthrow|react|uuid)$)',
      'The client runs in browsers, and knows nothing of the server but its OpenAPI document.',
    ),
  },
  {
    files: ['**/src/api/**'],
    rules: forbidImports(
      '^(drizzle-orm|pg|pg-boss)(/|$)',
      'The API reaches storage through ports.',
    ),
  },
);
