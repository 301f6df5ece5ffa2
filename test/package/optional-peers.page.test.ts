import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { build } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import manifest from '../../package.json'
import { computed, useBrowser } from '../support/site.js'

const checkout = join(import.meta.dirname, '../..')

test('only rich text and the map name the optional peers, even for a type', () => {
  const peers = Object.keys(manifest.peerDependencies)
  const users = readdirSync(join(checkout, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .filter((file) =>
      peers.some((peer) => readFileSync(join(checkout, 'src', file), 'utf8').includes(`'${peer}'`)),
    )
  expect(new Set(users.map((file) => file.split(/[\\/]/)[0]))).toEqual(
    new Set(['map', 'rich-text']),
  )
  expect(peers.filter((peer) => !manifest.peerDependenciesMeta[peer]?.optional)).toEqual([])
})

test('both load without a DOM, and cleaning HTML says that it needs one', async () => {
  const [{ locationField }, { cleanRichText }] = await Promise.all([
    import('tinct-ui/map'),
    import('tinct-ui/rich-text'),
  ])
  expect(locationField).toBeTypeOf('function')
  expect(() => cleanRichText('<p>a</p>')).toThrow('needs a DOM')
})

describe('on a page with a strict policy', () => {
  const newPage = useBrowser()
  const files = {
    '/': '<meta property="csp-nonce" nonce="n"><link rel="icon" href="data:,"><body><script type="module" nonce="n" src="/app.js"></script>',
  }
  const source = `
    import { mount } from 'tinct-ui'
    import { locationField } from 'tinct-ui/map'
    import { richTextField } from 'tinct-ui/rich-text'
    window.violations = []
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))
    const tiles = location.search ? { url: '/tiles/{z}/{x}/{y}' } : undefined
    const geoJson = { type: 'Point', coordinates: [0, 0] }
    mount(document.body, () => [
      locationField({ value: { lat: 0, lng: 0 }, zoom: 1, geoJson, tiles }),
      richTextField({ value: '<p>Text<img src="/stored.png"></p>' }),
    ])`

  beforeAll(async () => {
    const app = join(checkout, 'app.js')
    const { output } = await build({
      root: checkout,
      logLevel: 'error',
      plugins: [
        {
          name: 'app',
          enforce: 'pre',
          resolveId: (id) => (id === app ? id : null),
          load: (id) => (id === app ? source : null),
        },
      ],
      build: {
        write: false,
        rolldownOptions: { input: app, output: { entryFileNames: 'app.js' } },
      },
    })
    for (const { fileName, code } of output) files[`/${fileName}`] = code
  })

  async function open(search) {
    const server = createServer(({ url }, response) => {
      const file = files[url.split('?')[0]]
      const type = url.endsWith('.js') ? 'text/javascript' : file ? 'text/html' : 'image/svg+xml'
      const policy = "default-src 'self' data:; script-src 'self' 'nonce-n'; style-src 'nonce-n'"
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy })
      response.end(file ?? '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>')
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => void server.close().closeAllConnections())
    const page = await newPage()
    const requested = []
    page.on('request', (request) => requested.push(new URL(request.url()).pathname))
    await page.goto(`http://127.0.0.1:${server.address().port}/${search}`, {
      waitUntil: 'networkidle',
    })
    await page.locator('[data-part=pin]').waitFor()
    return { page, others: () => requested.filter((path) => !(path in files)) }
  }

  test('they are styled, break no rule and request nothing', async () => {
    const { page, others } = await open('')
    expect(await computed(page.locator('.leaflet-marker-pane'), 'position')).toBe('absolute')
    expect(await computed(page.locator('[contenteditable]'), 'whiteSpace')).toBe('break-spaces')
    expect([others(), await page.evaluate('violations')]).toEqual([[], []])
  })

  test('the map requests the tiles that it is given, and no more', async () => {
    const { page, others } = await open('?tiles')
    await page.locator('.leaflet-tile-loaded').first().waitFor()
    expect(new Set(others())).toEqual(
      new Set(['0/0', '0/1', '1/0', '1/1'].map((tile) => `/tiles/1/${tile}`)),
    )
  })
})
