import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vite'

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

/** Themes, stories and tests import the package by its name, as an app does, and get the source. */
export default defineConfig({
  resolve: {
    alias: [
      { find: /^tinct-ui$/, replacement: local('src/index.ts') },
      { find: /^tinct-ui\/themes$/, replacement: local('themes/index.ts') },
      { find: /^tinct-ui\/locales\/(.+)$/, replacement: local('src/i18n/locales/$1.ts') },
      { find: /^tinct-ui\/(.+)$/, replacement: local('src/$1/index.ts') },
    ],
  },
})
