import type { StorybookConfig } from '@storybook/html-vite'
import { mergeConfig } from 'vite'

const config: StorybookConfig = {
  framework: '@storybook/html-vite',
  stories: ['../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      // A script that drives the catalogue must not have its page reloaded by an edit.
      server: process.env.CATALOGUE_FROZEN ? { watch: { ignored: () => true } } : {},
    }),
}

export default config
