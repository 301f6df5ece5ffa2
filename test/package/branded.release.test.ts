import axe from 'axe-core'
import { cp, rm, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { preview } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../../package.json'
import { installExample, pack, run, workspace } from '../support/consumer.js'
import { computed, useBrowser } from '../support/site.js'

const newPage = useBrowser()
let folder

beforeAll(async () => void (folder = await workspace()))
afterAll(() => rm(folder, { recursive: true, force: true }))

describe.each([
  ['npm pack', () => pack(folder)],
  ['a git URL', () => `git+${pathToFileURL(join(folder, 'kit'))}`],
])('examples/branded, installed from %s', (_, source) => {
  let app
  let server

  // The build type-checks the app, and with it the package's declarations.
  beforeAll(async () => {
    app = await installExample(folder, 'branded', await source())
    await run(app, 'npm', 'run', 'build')
    server = await preview({
      root: app,
      configFile: false,
      preview: { host: '127.0.0.1', port: 0 },
    })
  }, 900_000)
  afterAll(() => server?.close())

  async function open(options) {
    const page = await newPage(options)
    await page.goto(server.resolvedUrls.local[0])
    return page
  }

  test('has entry points that load in Node without the optional peers', async () => {
    const script = `
      const { default: { exports } } = await import('tinct-ui/package.json', { with: { type: 'json' } })
      const entries = Object.keys(exports).filter((path) => !['./package.json', './rich-text'].includes(path))
      for (const path of entries) await import('tinct-ui' + path.slice(1).replace('*', 'de'))
      const { validation } = await import('tinct-ui')
      console.log(validation((value, report) => report.error(value, 'Refused')).checkSync(0)[0].text)`
    expect(await run(app, process.execPath, '--input-type=module', '--eval', script)).toBe(
      'Refused\n',
    )
  })

  test('has rich text that loads in Node once its peers are installed', async () => {
    const load = () =>
      run(app, process.execPath, '--input-type=module', '--eval', "import 'tinct-ui/rich-text'")
    await expect(load()).rejects.toThrow("Cannot find package 'prosemirror-")
    // Linked, as another `npm install` would build the kit from git all over again.
    for (const peer of Object.keys(manifest.peerDependencies)) {
      if (!peer.startsWith('prosemirror-')) continue
      const installed = join(import.meta.dirname, '../../node_modules', peer)
      await symlink(installed, join(app, 'node_modules', peer), 'junction')
    }
    expect(await load()).toBe('')
  })

  test('has a browser bundle that runs a page with no build', async () => {
    await cp(join(app, 'node_modules/tinct-ui/dist/browser'), join(app, 'dist/tinct'), {
      recursive: true,
    })
    await cp(join(folder, 'kit/examples/interop/plain-page.html'), join(app, 'dist/plain.html'))
    const page = await newPage()
    await page.goto(`${server.resolvedUrls.local[0]}plain.html`)
    await page.getByRole('textbox', { name: 'Name' }).fill('Ada')
    expect(await page.getByRole('heading').textContent()).toBe('Hello Ada')
  })

  test('shows its own tokens, variant and breakpoint', async () => {
    const page = await open({ viewport: { width: 660, height: 800 } })
    const signUp = page.getByRole('button', { name: 'Sign up' })
    expect(await computed(page.getByText('Early access'), 'color')).toBe('rgb(190, 18, 60)')
    expect(await computed(signUp, 'backgroundColor')).toBe('rgb(109, 40, 217)')
    expect(await computed(signUp, 'boxShadow')).toContain('18px')

    const isBeside = async () => (await signUp.boundingBox()).x > 300
    expect(await isBeside()).toBe(true)
    await page.setViewportSize({ width: 620, height: 800 })
    expect(await isBeside()).toBe(false)
  })

  test('remembers the dark theme, and paints it before the app has loaded', async () => {
    const page = await open()
    await page.getByRole('button', { name: 'Dark theme' }).click()
    expect(await computed(page.getByText('Early access'), 'color')).toBe('rgb(255, 157, 177)')
    await page.route('**/*.js', (route) => route.abort())
    await page.reload()
    expect(await computed(page.locator('body'), 'colorScheme')).toBe('dark')
  })

  test('refuses an empty form, then signs up by keyboard', async () => {
    const page = await open()
    await page.getByRole('button', { name: 'Sign up' }).click()
    await page.getByText('Enter your name').waitFor()
    await page.evaluate(axe.source)
    expect(await page.evaluate(async () => (await window.axe.run()).violations)).toEqual([])

    await page.getByRole('textbox', { name: 'Name' }).click()
    await page.keyboard.type('<b>Ada</b>')
    for (const text of ['ada@example.com', 'analytical']) {
      await page.keyboard.press('Tab')
      await page.keyboard.type(text)
    }
    await page.keyboard.press('Enter')
    expect(await page.getByRole('alert').textContent()).toBe('Welcome, <b>Ada</b>.')
  })
})
