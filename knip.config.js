import { existsSync } from 'node:fs'
import manifest from './package.json' with { type: 'json' }

/** The source of each entry point. What these export is used, by the kit's users. */
const entryPoints = Object.values(manifest.exports)
  .filter((files) => files.default)
  .map((files) => files.default.replace('./dist/', '').replace(/js$/, 'ts'))

export default {
  workspaces: {
    '.': {
      entry: [
        ...entryPoints,
        // Compiled, bundled or loaded by a test or a plugin that names their path.
        '.storybook/docs/{annotate,preview}.ts',
        'scripts/browser.d.ts',
        'test/api/library/*.{js,ts}',
        'test/app/shop.ts',
        'test/catalogue/fixtures/*.stories.ts',
        'test/docs/context/*.ts',
        'test/support/*-frame.ts',
        'test/types/*.ts',
      ],
      // scripts/check-package.js runs their commands.
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
    bench: {
      entry: ['harness/page.js', 'suites/*/*.{js,jsx}'],
      // The peers of Chakra UI and Mantine, which knip sees only while those are installed.
      ignoreDependencies: existsSync('bench/node_modules')
        ? []
        : ['@emotion/react', '@mantine/hooks'],
    },
    // Their Vite configs import the built kit, so they are read and not run.
    'examples/*': { vite: { config: [] }, entry: ['src/main.ts', 'vite.config.js'] },
  },
}
