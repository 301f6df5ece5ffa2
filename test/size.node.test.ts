import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import manifest from '../package.json'
import { BUDGETS, bundleApp } from '../scripts/size.js'

const SLOW = 120_000

const locales = readdirSync(new URL('../src/i18n/locales', import.meta.url))
const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .flatMap((path) =>
    path === './locales/*' ? locales.map((file) => `./locales/${basename(file, '.ts')}`) : path,
  )
  .map((path) => path.replace('.', manifest.name))

describe('an app that uses only stores', () => {
  let app
  beforeAll(async () => void (app = await bundleApp(BUDGETS.stores.source)))

  test('is at most 4 kB gzipped', () => {
    expect(app.gzipped).toBeLessThanOrEqual(BUDGETS.stores.limit)
  })

  test('holds the core and its graph, and nothing else', () => {
    const others = app.modules.filter((path) => !/\/src\/core\/|\/alien-signals\//.test(path))
    expect(others.map((path) => basename(path))).toEqual(['app.js'])
  })
})

describe('an app with a theme and a button', () => {
  let app
  beforeAll(async () => void (app = await bundleApp(BUDGETS.button.source)))
  const filesLike = (pattern) =>
    app.modules.filter((path) => pattern.test(path)).map((path) => basename(path))

  test('is at most 20 kB gzipped', () => {
    expect(app.gzipped).toBeLessThanOrEqual(BUDGETS.button.limit)
  })

  test('holds only the recipes that a button draws with', () => {
    const drawn = ['button.recipe.ts', 'icon.recipe.ts', 'spinner.recipe.ts']
    expect(filesLike(/\.recipe\.ts$/).sort()).toEqual(drawn)
  })

  test('holds no other theme, no icon and no other language', () => {
    expect(filesLike(/\/themes\/[^/]+$/)).toEqual(['light.ts'])
    expect(filesLike(/\/lucide\/|\/locales\//)).toEqual([])
  })
})

describe('a page with a plain table', () => {
  let app
  beforeAll(async () => void (app = await bundleApp(BUDGETS.table.source)))

  test('is at most 50 kB gzipped', () => {
    expect(app.gzipped).toBeLessThanOrEqual(BUDGETS.table.limit)
  })

  test('holds no editor, filter, menu or export', () => {
    const unused = /\/table\/tools\/|\/overlays\/|-field\/|floating-ui|csv/
    expect(app.modules.filter((path) => unused.test(path))).toEqual([])
  })
})

test(
  'an app holds the one icon that it imports',
  async () => {
    const { modules } = await bundleApp(`
      import { Check } from 'lucide'
      import { button } from 'tinct-ui'
      document.body.append(button({ icon: Check }, 'Save'))`)
    const icons = modules.filter((path) => path.includes('/lucide/'))
    expect(icons.map((path) => basename(path).split('.')[0])).toEqual(['check'])
  },
  SLOW,
)

test.each(entryPoints)(
  'a bare import of %s bundles to nothing',
  async (name) => {
    expect((await bundleApp(`import '${name}'`)).code.trim()).toBe('')
  },
  SLOW,
)
