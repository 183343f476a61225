import js from '@eslint/js';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['**/dist', '**/target'] },
  {
    languageOptions: { globals: { console: 'readonly', document: 'readonly', fetch: 'readonly', window: 'readonly' } },
  },
  js.configs.recommended,
  ...typescript.configs.strict,
  { rules: { curly: 'error', eqeqeq: 'error', '@typescript-eslint/no-shadow': 'error' } },
];
