import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig, mergeConfig } from 'vitest/config'
import type { BrowserConfigOptions } from 'vitest/node'
import { launchOptions } from './scripts/browser.js'
import { commands } from './test/support/commands.js'
import viteConfig from './vite.config.js'

const launch = await launchOptions()

function inChromium(): BrowserConfigOptions {
  return {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({
      launchOptions: launch,
      contextOptions: { locale: 'en-US', viewport: { width: 1280, height: 900 } },
    }),
    viewport: { width: 1024, height: 768 },
    instances: [{ browser: 'chromium' }],
    commands,
  }
}

const withoutDom = ['test/{core,theme}/**/*.test.ts', 'test/**/*.node.test.ts']

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      // It only ends a test that hangs. On two busy cores, some sound ones take 20 seconds.
      testTimeout: 60_000,
      expect: { poll: { timeout: 5000 } },
      projects: [
        {
          extends: true,
          test: {
            name: 'node',
            include: withoutDom,
            setupFiles: 'test/support/node-setup.ts',
            hookTimeout: 120_000,
          },
        },
        {
          extends: true,
          // Found up front, or Vite reloads the page in the middle of a test.
          optimizeDeps: { entries: ['src/**/*.ts', 'test/**/*.ts', '!**/*.node.test.ts'] },
          test: {
            name: 'browser',
            isolate: false,
            include: ['test/**/*.test.ts'],
            exclude: withoutDom,
            setupFiles: 'test/support/browser-setup.ts',
            browser: inChromium(),
          },
        },
        {
          extends: true,
          plugins: [storybookTest()],
          optimizeDeps: { entries: ['src/**/*.ts', 'stories/**/*.ts'] },
          // Stories share a page in the catalogue too, and the kit then loads once.
          test: { name: 'stories', isolate: false, browser: inChromium() },
        },
      ],
    },
  }),
)
