import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each folder, and the folders that it may import. */
const layers = {
  app: ['components', 'services', 'domain', 'messages'],
  components: ['domain', 'messages'],
  cli: ['services', 'formats', 'db', 'domain', 'messages'],
  services: ['db', 'formats', 'domain', 'messages'],
  formats: ['domain', 'messages'],
  db: ['domain', 'messages'],
  domain: [],
  messages: [],
};

const tests = ['**/*.test.ts', 'e2e/**', 'testing/**', '*.config.{js,ts}'];

function layerRule([folder, allowed]) {
  const forbidden = [...Object.keys(layers), 'testing', 'bench', 'drills'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const regex = `^(@/|(\\.\\./)+)(${forbidden.join('|')})(/|$)`;
  const message = `${folder}/ may import: ${allowed.join(', ') || 'nothing'}.`;
  return {
    files: [`${folder}/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  globalIgnores(['.next', 'data', 'data-demo', 'test-results', 'playwright-report', 'next-env.d.ts']),
  typescript.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['**/*.tsx'], extends: [reactHooks.configs.flat.recommended] },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  Object.entries(layers).map(layerRule),
);
