import type { StorybookConfig } from '@storybook/html-vite'
import { join } from 'node:path'
import { mergeConfig, type Plugin } from 'vite'
import { generatedDocs } from './docs/plugin.js'

/** A script that drives the catalogue must not have its page changed by an edit. */
const frozen: Plugin = {
  name: 'tinct:frozen',
  config: () => ({ server: { watch: { ignored: () => true } } }),
  hotUpdate: { order: 'post', handler: () => [] },
}

/** Tests and pictures of stories show no docs, and are quicker without React and the compiler. */
const showsDocs = !process.env.VITEST && !process.env.CATALOGUE_STORIES_ONLY

const config: StorybookConfig = {
  framework: '@storybook/html-vite',
  stories: ['../stories/**/*.stories.ts'],
  addons: [
    ...(showsDocs ? ['@storybook/addon-docs'] : []),
    '@storybook/addon-a11y',
    '@storybook/addon-vitest',
  ],
  previewAnnotations: (entries = []) =>
    showsDocs ? [...entries, join(import.meta.dirname, 'docs/preview.ts')] : entries,
  staticDirs: ['./public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, changeDetection: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [showsDocs && generatedDocs(), process.env.CATALOGUE_FROZEN && frozen],
      // Found up front, or Vite reloads the page when the first snippet is shown.
      optimizeDeps: {
        include: showsDocs
          ? ['prettier/standalone', 'prettier/plugins/babel', 'prettier/plugins/estree']
          : [],
      },
    }),
}

export default config
