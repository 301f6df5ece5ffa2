import { describe, expect, test } from 'vitest'
import { deferred } from '../support/async.js'
import { computed } from '../support/site.js'
import { useAdmin } from './admin-page.js'
import { expectAccessiblePage } from './example.js'

const { open, serve } = useAdmin()

test('the server stops during a save: the error shows, the edit stays, and saving works again', async () => {
  const { page, server, named, press, sees, stored, errors } = await open('/products/1', 'editor')
  await named('textbox', 'Name').fill('Comet kettle II')

  // The request is held until the server has stopped, and then goes on to the real port.
  const sent = deferred()
  await page.route('**/api/products/1', sent.resolve, { times: 1 })
  await press('Save')
  const request = await sent.promise
  await server.stop()
  await request.continue()

  await sees('Not saved. The server cannot be reached. Your changes are still here.')
  expect(await named('textbox', 'Name').inputValue()).toBe('Comet kettle II')
  expect(errors.splice(0)).toEqual([expect.stringContaining('could not be reached')])
  await expectAccessiblePage(page)

  await server.start()
  expect((await stored('products/1')).name).toBe('Comet kettle')
  await press('Save')
  await sees('Comet kettle II was saved.')
  expect((await stored('products/1')).name).toBe('Comet kettle II')
  expect(await page.getByText('Not saved').count()).toBe(0)
  await named('link', 'Overview').click()
  await named('heading', 'Overview').waitFor()
})

test('a link asks for a sign-in and then leads on, though never out of the app', async () => {
  const { page, server, named, press, sees, signIn, address } = await open('/products/2')
  await signIn('admin', 'guess')
  await sees('The account or the password is wrong.')
  await expectAccessiblePage(page)
  await signIn('admin')
  await address.toBe('/products/2')
  await page.reload()
  await named('heading', 'Comet toaster').waitFor()
  expect(await page.title()).toBe('Product 2 · Moonbase Supply')

  await press('Account: admin')
  const signedOut = page.waitForResponse('**/api/session')
  await named('menuitem', 'Sign out').click()
  await signedOut
  await address.toBe('/welcome')
  await expectAccessiblePage(page)
  await page.goBack()
  await named('dialog', 'Sign in').waitFor()

  await page.goto(`${server.origin}/welcome?next=//127.0.0.1:1/`)
  await signIn('viewer')
  await address.toBe('/')
})

test('a session that runs out loses no edit', async () => {
  const { page, named, press, sees, signIn, stored, errors } = await open('/products/1', 'editor')
  await named('textbox', 'Name').fill('Comet kettle II')
  await page.context().clearCookies()
  await press('Save')
  await named('dialog', 'Sign in').waitFor()
  await page.keyboard.press('Escape')
  await sees('Not saved. You are not signed in.')
  expect(errors.splice(0)).toEqual([expect.stringContaining('401')])

  await press('Save')
  await signIn('editor')
  await sees('Comet kettle II was saved.')
  expect((await stored('products/1')).name).toBe('Comet kettle II')
})

test('a product is checked, guarded, added and deleted', async () => {
  const { page, named, press, sees, stored, address } = await open('/', 'editor')
  await named('link', 'Products').click()
  await named('link', 'New product').click()
  await press('Save')
  await sees('Enter a price above zero')
  await page.keyboard.type('<i>Moon</i> boots')
  await named('textbox', 'Article no.').fill('KIT-1001')
  await named('combobox', 'Category').click()
  await named('option', 'Travel').click()
  await named('spinbutton', 'Price').fill('49.9')
  await press('Save')
  await sees('Another product has this number')

  await page.evaluate(() => history.back())
  await press('Keep editing')
  await address.toBe('/products/new')
  await press('Account: editor')
  await named('menuitem', 'Sign out').click()
  await press('Keep editing')

  await named('textbox', 'Article no.').fill('TRA-2000')
  await page.keyboard.press('Enter')
  await address.toBe('/products/97')
  await named('heading', '<i>Moon</i> boots').waitFor()
  expect(await stored('products/97')).toMatchObject({
    sku: 'TRA-2000',
    category: 'travel',
    price: 49.9,
  })

  await named('textbox', 'Name').fill('Not worth asking about')
  await press('Delete')
  await named('alertdialog', 'Delete <i>Moon</i> boots?')
    .getByRole('button', { name: 'Delete' })
    .click()
  await sees('<i>Moon</i> boots was deleted.')
  await address.toBe('/products')
  expect(await stored('products?sku=TRA-2000')).toEqual([])
})

test('the server pages the table, whose state is the address', async () => {
  const { page, named, press, sees, address } = await open('/products?page=2', 'viewer')
  const names = expect.poll(() => named('grid', 'Products').getByRole('link').allTextContents())
  await sees('11–20 of 96')
  const request = page.waitForRequest(/_start=20&/)
  await press('Next page')
  await request
  await address.toBe('/products?page=3')

  await named('searchbox', 'Search products').fill('lunar')
  await named('combobox', 'Category').click()
  await named('option', 'Garden').click()
  await named('columnheader', 'Name').click()
  await address.toBe('/products?search=lunar&category=garden&sort=name')
  const found = ['Lunar planter', 'Lunar seed tray', 'Lunar watering can']
  await names.toEqual(found)

  await named('link', 'Lunar planter').click()
  await named('heading', 'Lunar planter').waitFor()
  await page.goBack()
  await names.toEqual(found)
  await named('searchbox', 'Search products').fill('nothing like it')
  await press('Clear filters')
  await address.toBe('/products?sort=name')
})

test('a paid order is shipped by keyboard, and the focus stays in the table', async () => {
  const { page, named, sees, stored } = await open('/orders', 'editor')
  await named('button', 'Ship order #5359').press('Enter')
  await sees('Order #5359 is on its way.')
  await page.getByRole('row', { name: /#5359.*Shipped/ }).waitFor()
  expect(await stored('orders?id=5359')).toMatchObject([{ status: 'shipped' }])
  expect(await page.getByRole('button', { name: /#5359|#5358/ }).count()).toBe(0)
  await expect.poll(() => page.locator('[role=grid]:focus-within').count()).toBe(1)
})

test('a page that cannot get its data says so, and tries again', async () => {
  const { server, named, press, sees } = await open('/products/1', 'viewer')
  await sees('Description')
  await server.stop()
  await named('link', 'Overview').click()
  await sees('The server cannot be reached.')
  await server.start()
  await press('Try again')
  await sees('Running low')
})

test('a viewer is offered no change', async () => {
  const { page, server, named, sees } = await open('/products/3', 'viewer')
  await sees('Your account can view products, but not change them.')
  expect(await named('textbox', 'Name').isEditable()).toBe(false)
  expect(await page.getByRole('button', { name: /Save|Delete/ }).count()).toBe(0)
  await page.goto(`${server.origin}/products/new`)
  await named('heading', 'No access').waitFor()
})

test('theme and language are switched and remembered', async () => {
  const { page, named, press } = await open('/products/1', 'admin')
  await named('textbox', 'Name').fill('')
  await press('Theme')
  await named('menuitemradio', 'Dark').click()
  await press('Language')
  await named('menuitemradio', 'Deutsch').click()
  await page.getByText('Geben Sie einen Namen ein').waitFor()
  expect(await named('spinbutton', 'Preis').inputValue()).toMatch(/^\d+,50\s€$/)

  await press('Verwerfen')
  expect(await named('textbox', 'Name').inputValue()).toBe('Comet kettle')
  await page.reload()
  await named('link', 'Übersicht').waitFor()
  expect(await page.title()).toBe('Produkt 1 · Moonbase Supply')
  expect(await computed(page.locator('body'), 'colorScheme')).toBe('dark')
})

test.each([
  ['light', 1280],
  ['dark', 375],
])('in %s at %i pixels, every screen passes axe and fits', async (colorScheme, width) => {
  const { page, named, sees, server } = await open('/', 'admin', {
    media: { colorScheme, reducedMotion: 'reduce' },
    viewport: { width, height: 800 },
  })
  async function check(text) {
    await sees(text)
    await expectAccessiblePage(page)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    )
  }
  async function goTo(section) {
    if (width < 768) await named('button', 'Navigation').click()
    await named('link', section).click()
    await page.locator('dialog').waitFor({ state: 'detached' })
  }
  await check('Running low')
  await goTo('Orders')
  await check('#5360')
  await goTo('Products')
  await check('Comet kettle')
  await named('link', 'Comet kettle').click()
  await check('Description')
  await page.goto(`${server.origin}/nowhere`)
  await check('Nothing here')
})

describe('the server', () => {
  async function clientOf(origin, name) {
    let cookie = ''
    async function send(method, path, body, headers) {
      const response = await fetch(`${origin}/api/${path}`, {
        method,
        headers: { cookie, 'content-type': 'application/json', ...headers },
        body: JSON.stringify(body),
      })
      cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie
      return response
    }
    if (name) await send('POST', 'session', { name, password: 'demo' })
    return send
  }
  const product = {
    name: 'Boots',
    sku: 'TRA-2000',
    category: 'travel',
    status: 'draft',
    price: 5,
    stock: 1,
  }

  test.each([
    [undefined, [401, 401, 401, 401, 401, 401, 401, 401]],
    ['viewer', [200, 200, 403, 403, 403, 403, 403, 403]],
    ['editor', [200, 200, 201, 200, 200, 403, 200, 403]],
    ['admin', [200, 200, 201, 200, 200, 200, 200, 403]],
  ])('enforces what %s may do', async (account, statuses) => {
    const send = await clientOf((await serve()).origin, account)
    const requests = [
      ['GET', 'summary'],
      ['GET', 'orders'],
      ['POST', 'products', product],
      ['PUT', 'products/2', { ...product, sku: 'TRA-2001' }],
      ['DELETE', 'products/3'], // a draft
      ['DELETE', 'products/1'],
      ['PATCH', 'orders/5359', { status: 'shipped' }], // paid
      ['PATCH', 'orders/5358', { status: 'shipped' }], // open
    ]
    const replies = []
    for (const request of requests) replies.push((await send(...request)).status)
    expect(replies).toEqual(statuses)
  })

  test('takes only the requests and the fields that the app has', async () => {
    const send = await clientOf((await serve()).origin, 'editor')
    expect((await send('GET', 'db')).status).toBe(404)
    expect((await send('PATCH', 'products/1', { price: -1 })).status).toBe(404)
    expect((await send('DELETE', 'orders/5001')).status).toBe(404)

    const refused = await send('PUT', 'products/1', { ...product, name: 7, price: '5' })
    expect([refused.status, (await refused.json()).map(({ path }) => path)]).toEqual([
      422,
      ['.name', '.price'],
    ])
    const added = await send('POST', 'products', { ...product, id: 1, secret: true })
    expect(await added.json()).toEqual({ ...product, id: 97, description: '' })
    const shipped = await send('PATCH', 'orders/5359', { status: 'shipped', total: 0 })
    expect((await shipped.json()).total).toBeGreaterThan(0)
  })
})
