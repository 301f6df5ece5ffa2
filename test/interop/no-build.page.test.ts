import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { computed, serve, useBrowser } from '../support/site.js'
import { bundleIn } from './bundle.js'

const newPage = useBrowser()

async function openPlainPage() {
  const html = await readFile(new URL('../../examples/interop/plain-page.html', import.meta.url))
  const page = await newPage()
  await page.goto(await serve({ '/': html, ...(await bundleIn('tinct')) }))
  return page
}

test('a page with one module script has state, themes and overlays', async () => {
  const page = await openPlainPage()
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada')
  expect(await page.getByRole('heading').textContent()).toBe('Hello Ada')
  await page.getByText('Dark theme').click()
  expect(await computed(page.locator('body'), 'colorScheme')).toBe('dark')
  await page.getByRole('button', { name: 'Save' }).click()
  await page.getByText('Saved').waitFor()
})

test('every entry point is there with all its exports, and they share one core', async () => {
  const page = await openPlainPage()
  const paths = Object.keys(manifest.exports).filter((path) => path !== './package.json')
  for (const path of paths.map((name) => name.replace('*', 'de'))) {
    const url = `/tinct/${path === '.' ? 'index' : path.slice(2)}.js`
    const bundled = await page.evaluate(`import('${url}').then(Object.keys)`)
    const source = await import(`tinct-ui${path.slice(1)}`)
    expect(bundled.sort(), path).toEqual(Object.keys(source).sort())
  }

  await page.evaluate(`(async () => {
    const ui = await import('/tinct/index.js')
    const { persistedStore } = await import('/tinct/data.js')
    const { richText } = await import('/tinct/rich-text.js')
    const note = persistedStore('First', { key: 'note' })
    ui.mount(document.body, () => [richText({ value: note }), ui.pagination({ pageCount: 3 })])
    note.set('<h2>Second</h2>')
    ui.addLocales((await import('/tinct/locales/de.js')).default)
    ui.setLocale('de')
  })()`)
  await page.getByRole('heading', { name: 'Second' }).waitFor()
  await page.getByRole('button', { name: 'Nächste Seite' }).waitFor()
})

test('it has the licence of each package that it holds', async () => {
  const notices = (await bundleIn('tinct'))['/tinct/LICENSES.md']
  const sections = notices.split(/^## (?=\S+ - \d)/m).slice(1)
  const onlyTypes = ['@standard-schema/spec', 'csstype']
  const needed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  expect(sections.map((section) => section.split(' ')[0])).toEqual(
    expect.arrayContaining(needed.filter((name) => !onlyTypes.includes(name))),
  )
  expect(sections.filter((section) => !/copyright/i.test(section))).toEqual([])
})
