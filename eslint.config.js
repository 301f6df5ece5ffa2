import js from '@eslint/js'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const belowDom = ['core', 'theme', 'styling', 'i18n', 'data']

/** What each folder of src may import. */
const standsOn = {
  core: [],
  theme: [],
  i18n: ['core'],
  data: ['core'],
  tokens: ['theme'],
  styling: ['core', 'theme'],
  dom: ['core', 'theme', 'styling', 'i18n'],
  app: ['dom', ...belowDom],
  headless: ['dom', ...belowDom],
  components: ['headless', 'dom', ...belowDom],
  'rich-text': ['components', 'headless', 'dom', ...belowDom],
  map: ['components', 'headless', 'dom', ...belowDom],
}

const zones = Object.entries(standsOn).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: 'src',
  except: [folder, ...allowed].map((name) => `./${name}`),
  message: `Imports point down: ${folder} stands on ${allowed.join(', ') || 'nothing'}.`,
}))

const publicApiOnly = { regex: '^(\\.\\./)+src/', message: 'Import the package by its name.' }

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static', 'coverage', 'screenshots']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['src/**/*.ts', 'themes/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/core/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['alien-signals*', 'tinct-ui*'] }] },
  },
  {
    files: ['src/{core,theme,data,tokens}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'Node', 'Element'] },
  },
  {
    files: ['themes/**', 'stories/**', 'examples/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [publicApiOnly] }] },
  },
)
