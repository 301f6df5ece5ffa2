// Makes the production build of one contender, with its suite's steps.
import { join } from 'node:path'
import { transformAsync } from '@babel/core'
import solidPreset from 'babel-preset-solid'
import { build } from 'vite'

const checkout = join(import.meta.dirname, '../..')
const ENTRY = 'virtual:contender'

function entry(folder, file) {
  const quoted = (...path) => JSON.stringify(join(...path))
  const code = `
    import { start } from ${quoted(folder, file)}
    import * as steps from ${quoted(folder, 'steps.js')}
    import { expose } from ${quoted(import.meta.dirname, 'page.js')}
    expose(start, steps)`
  return {
    name: 'entry',
    resolveId: (id) => (id.endsWith(ENTRY) ? `\0${ENTRY}` : null),
    load: (id) => (id === `\0${ENTRY}` ? code : null),
  }
}

/** Resolves the kit as an app does: through the package's `exports`, to dist/. */
const builtKit = {
  name: 'built-kit',
  enforce: 'pre',
  resolveId(id, importer) {
    const inKit = join(checkout, 'package.json')
    return /^tinct-ui(\/|$)/.test(id) && importer !== inKit ? this.resolve(id, inKit) : null
  },
}

/** Files named `solid.jsx` go through Solid's compiler. All other JSX is React's. */
const solidJsx = {
  name: 'solid-jsx',
  enforce: 'pre',
  async transform(code, filename) {
    if (!filename.endsWith('solid.jsx')) return null
    return (await transformAsync(code, { filename, presets: [solidPreset] })).code
  },
}

/** The files of a page that runs `file` of the suite in `folder`, by their paths. */
export async function buildContender(folder, file, { source, profile }) {
  const { output } = await build({
    root: folder,
    configFile: source ? join(checkout, 'vite.config.ts') : false,
    logLevel: 'error',
    plugins: [entry(folder, file), solidJsx, !source && builtKit],
    build: { write: false, minify: !profile, rolldownOptions: { input: ENTRY } },
  })
  const tags = output.map(({ fileName, isEntry }) => {
    if (isEntry) return `<script type="module" src="/${fileName}"></script>`
    return fileName.endsWith('.css') ? `<link rel="stylesheet" href="/${fileName}">` : ''
  })
  return new Map([
    ['/index.html', `<!doctype html><html lang="en"><meta charset="utf-8">${tags.join('')}<body>`],
    ...output.map((made) => [`/${made.fileName}`, made.code ?? made.source]),
  ])
}
