// A page of its own, with the browser's file chooser, files on disk and a server on loopback.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { listen } from '../../../data/servers.js'
import { deferred } from '../../../support/async.js'
import { bundle, useBrowser } from '../../../support/site.js'

const APP = `
  import { fileField, formControl, h, mount, uploadFile } from 'tinct-ui'
  const query = new URLSearchParams(location.search)
  const options = { field: query.get('field') ?? undefined, headers: { 'X-Folder': 'reports' } }
  async function upload(file, context) {
    const response = await uploadFile('/upload', file, { ...options, ...context })
    window.answer = [response.status, response.headers.get('Location'), await response.text()]
  }
  window.changes = []
  mount(document.body, () =>
    h.form(
      { method: 'post', action: '/form', enctype: 'multipart/form-data' },
      formControl({ label: 'Reports' }, fileField({
        name: 'reports',
        multiple: true,
        upload: query.has('upload') ? upload : undefined,
        onChange: (files) => changes.push(files.map((file) => file.name)),
      })),
      h.button('Send'),
    ),
  )`

/** More than the buffers of a connection hold, so that it stalls while the server does not read. */
const LARGE = 40_000_000

const openPage = useBrowser()
let script, folder
const path = (name) => join(folder, name)

beforeAll(async () => {
  script = await bundle(APP)
  folder = await mkdtemp(join(tmpdir(), 'tinct-files-'))
  await writeFile(path('März.txt'), 'Revenue is up')
  await writeFile(path('large.bin'), Buffer.alloc(LARGE))
  await mkdir(path('archive'))
})
afterAll(() => rm(folder, { recursive: true }))

/** Opens the app. `onPost` answers what it sends. */
async function start(query, onPost, options) {
  const { url } = await listen((request, response) => {
    if (request.method === 'POST') return onPost(request, response)
    const isScript = request.url === '/app.js'
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    response.end(isScript ? script : '<!doctype html><script type="module" src="/app.js"></script>')
  })
  const page = await openPage(options)
  // Playwright catches the chooser only some time after it has got a listener.
  page.on('filechooser', () => {})
  await page.goto(`${url}/?${query}`)
  const button = (name) => page.getByRole('button', { name })
  async function choose(name, open = () => button('Choose files').click()) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()])
    await chooser.setFiles(path(name))
  }
  return { page, button, choose, changes: () => page.evaluate(() => window.changes) }
}

test('the same file is taken again and again, by click, Enter, Space and touch', async ({
  skip,
}) => {
  skip(inject('engine') === 'firefox', "Playwright hears only of a page's first file chooser.")
  const { page, button, choose, changes } = await start('', undefined, { hasTouch: true })
  await choose('März.txt')
  await choose('März.txt', () => page.keyboard.press('Enter'))
  await button('Remove März.txt').click()
  await choose('März.txt', () => page.keyboard.press('Space'))
  await choose('März.txt', () => page.getByText('or drop them here').tap())
  const one = ['März.txt']
  await expect.poll(changes).toEqual([one, one, [], one, one])
})

test('a real drop takes the file and names the folder, and a native submit sends it', async ({
  skip,
}) => {
  skip(inject('engine') === 'firefox', 'WebDriver cannot drag a file in from the desktop.')
  const posted = deferred()
  const { page, button } = await start('', async (request, response) => {
    posted.resolve(String(await buffer(request)))
    response.end()
  })
  const { x, y } = await button('Choose files').boundingBox()
  const devtools = await page.context().newCDPSession(page)
  const data = { items: [], files: [path('März.txt'), path('archive')], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devtools.send('Input.dispatchDragEvent', { type, x, y, data })
  }
  await expect
    .poll(() => page.getByRole('alert').textContent())
    .toBe('“archive” is a folder. Choose the files in it')
  await button('Send').click()
  expect(await posted.promise).toMatch(/name="reports"; filename="März.txt"[^]*Revenue is up/)
})

test('shows how much has been sent, until the server has answered', async () => {
  const reading = deferred()
  const { page, choose } = await start('upload', async (request, response) => {
    await reading.promise
    const { length } = await buffer(request)
    response.writeHead(201, { Location: `/${request.headers['x-folder']}/1` }).end(String(length))
  })
  await choose('large.bin')
  const bar = page.getByRole('progressbar', { name: 'Uploading large.bin' })
  const sent = async () => Number(await bar.getAttribute('aria-valuenow'))
  await expect.poll(sent).toBeGreaterThan(0)
  expect(await sent()).toBeLessThan(1)
  reading.resolve()
  await page.getByRole('img', { name: 'Uploaded large.bin' }).waitFor()
  expect(await page.evaluate(() => window.answer)).toEqual([201, '/reports/1', String(LARGE)])
  expect(await bar.count()).toBe(0)
})

test('removing a file ends its request', async () => {
  const arrived = deferred()
  const { button, choose } = await start('upload', arrived.resolve)
  await choose('large.bin')
  const request = await arrived.promise
  await button('Remove large.bin').click()
  await expect(buffer(request)).rejects.toThrow('aborted')
})

test.each([
  ['answers 413', (response) => response.writeHead(413).end(), 'the server answered 413'],
  ['hangs up', (response) => response.destroy(), 'the server gave no answer'],
])('if the server %s, the form is blocked until a retry', async (_, fail, cause) => {
  let [isBroken, body] = [true, '']
  const { page, button, choose } = await start('upload&field=doc', async (request, response) => {
    body = String(await buffer(request))
    if (isBroken) fail(response)
    else response.writeHead(204).end()
  })
  const reports = []
  page.on('pageerror', (error) => reports.push(error.message))
  page.on('console', (message) => reports.push(message.text()))
  const isValid = () => page.evaluate(() => document.forms[0].checkValidity())
  await choose('März.txt')
  await page.getByText('“März.txt” could not be uploaded').waitFor()
  expect(await isValid()).toBe(false)
  expect(reports.join()).toContain(cause)
  isBroken = false
  await button('Upload März.txt again').click()
  await page.getByRole('img', { name: 'Uploaded März.txt' }).waitFor()
  expect(await isValid()).toBe(true)
  expect(body).toMatch(/name="doc"; filename="März.txt"[^]*Revenue is up/)
})
