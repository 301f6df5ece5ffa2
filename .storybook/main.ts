import type { StorybookConfig } from '@storybook/html-vite'
import { mergeConfig } from 'vite'
import { generatedDocs } from './docs/plugin.js'

const config: StorybookConfig = {
  framework: '@storybook/html-vite',
  stories: ['../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  staticDirs: ['./public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      // Running the stories as tests shows no docs, and is quicker without the compiler.
      plugins: process.env.VITEST ? [] : [generatedDocs()],
      // Found up front, or Vite reloads the page when the first snippet is shown.
      optimizeDeps: {
        include: ['prettier/standalone', 'prettier/plugins/babel', 'prettier/plugins/estree'],
      },
      // A script that drives the catalogue must not have its page reloaded by an edit.
      server: process.env.CATALOGUE_FROZEN ? { watch: { ignored: () => true } } : {},
    }),
}

export default config
