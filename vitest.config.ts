import { storybookTest } from '@storybook/addon-vitest/vitest-plugin'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig, mergeConfig } from 'vitest/config'
import type { BrowserConfigOptions } from 'vitest/node'
import { launchOptions, type Engine } from './scripts/browser.js'
import { commands } from './test/support/commands.js'
import viteConfig from './vite.config.js'

async function inBrowser(engine: Engine): Promise<BrowserConfigOptions> {
  return {
    enabled: true,
    headless: true,
    // Firefox's windows share one focus and one clipboard.
    fileParallelism: engine !== 'firefox',
    screenshotFailures: false,
    provider: playwright({
      launchOptions: await launchOptions(engine),
      actionTimeout: 15_000,
      contextOptions: {
        locale: 'en-US',
        viewport: { width: 1280, height: 900 },
        // A whole browser allows this after a click or a key, but Chromium's headless shell does not.
        permissions: engine === 'chromium' ? ['clipboard-write'] : [],
      },
    }),
    viewport: { width: 1024, height: 768 },
    instances: [{ browser: engine }],
    orchestratorScripts: engine === 'firefox' ? [{ src: 'test/support/firefox-frame.ts' }] : [],
    commands,
  }
}

const withoutBrowser = ['test/{core,theme}/**/*.test.ts', 'test/**/*.node.test.ts']
const wholePages = ['test/**/*.page.test.ts']
const release = ['test/**/*.release.test.ts']
const leaks = ['test/conformance/leaks.test.ts']

/** Projects that run side by side slow each other down by more than they save. */
const inTurn = (groupOrder: number): object => ({ sequence: { groupOrder } })

export default defineConfig(async ({ mode }) => {
  const engine: Engine = mode === 'firefox' ? 'firefox' : 'chromium'

  const inNode = (name: string, include: string[], turn: number): object => ({
    extends: true,
    test: {
      name,
      include,
      setupFiles: 'test/support/node-setup.ts',
      provide: { engine },
      ...inTurn(turn),
    },
  })

  const inPage = async (name: string, files: object, turn: number): Promise<object> => ({
    extends: true,
    // Found up front, or Vite reloads the page in the middle of a test.
    optimizeDeps: {
      entries: ['src/**/*.ts', 'test/**/*.ts', '!**/*.{node,page,release}.test.ts'],
    },
    test: {
      name,
      ...files,
      setupFiles: 'test/support/browser-setup.ts',
      browser: await inBrowser(engine),
      ...inTurn(turn),
    },
  })

  const stories = {
    extends: true,
    plugins: [storybookTest()],
    optimizeDeps: { entries: ['src/**/*.ts', 'stories/**/*.ts'] },
    test: {
      name: 'stories',
      // Storybook would add a file that is not in a list a second time.
      setupFiles: ['test/support/stories-setup.ts'],
      browser: await inBrowser(engine),
      ...inTurn(1),
    },
  }

  const exclude = [...withoutBrowser, ...wholePages, ...release, ...leaks]
  return mergeConfig(viteConfig, {
    test: {
      // These only end a test that hangs. On two busy cores, some sound ones take 20 seconds.
      testTimeout: 60_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 5000, interval: 20 } },
      // Loading the kit for each file would take longer than the tests do.
      isolate: false,
      // Tests in a browser spend much of their time waiting for frames.
      maxWorkers: 2,
      projects: [
        inNode('node', withoutBrowser, 0),
        await inPage('browser', { include: ['test/**/*.test.ts'], exclude }, 0),
        stories,
        await inPage('leaks', { include: leaks }, 2),
        inNode('pages', wholePages, 3),
        inNode('release', release, 4),
      ],
    },
  })
})
