import { beforeAll, expect, test } from 'vitest'
import { bundle, serve, useBrowser } from '../../support/site.js'

const APP = `
import { appFrame, breadcrumb, commandPalette, h, mount, navBar, pagination } from 'tinct-ui'
import { param, routerOf } from 'tinct-ui/app'

const router = routerOf(
  { home: '/', orders: { path: '/orders', query: { page: param.integer(1) } } },
  { mode: window.mode },
)
const home = { label: 'Home', ...router.linkTo('home') }
const orders = { label: 'Orders', ...router.linkTo('orders') }

mount(document.body, () => [
  commandPalette({ items: [home, orders] }),
  appFrame(
    { navigation: () => navBar({ items: [home, orders] }) },
    router.view({
      home: () => h.h1('Welcome'),
      orders: ({ query }) => [
        breadcrumb({ items: [home, orders] }),
        h.h1('Orders on page ', query.at('page')),
        pagination({
          value: query.at('page'),
          pageCount: 3,
          hrefOf: (page) => router.href('orders', { query: { page } }),
        }),
      ],
    }, { notFound: () => h.h1('Not found') }),
  ),
])`

const openPage = useBrowser()
let script
beforeAll(async () => void (script = await bundle(APP)))

async function openApp(mode, width) {
  const html = `<!doctype html><script>mode = '${mode}'</script><script type="module" src="/app.js"></script>`
  const page = await openPage({ viewport: { width, height: 700 } })
  page.setDefaultTimeout(10_000)
  await page.goto(await serve({ '/': html, '/app.js': script }))
  await page.getByRole('heading', { name: 'Welcome' }).waitFor()
  const reloads = []
  page.on('request', (request) => request.isNavigationRequest() && reloads.push(request.url()))
  const focused = () => page.evaluate(() => document.activeElement.textContent)
  return { page, reloads, focused }
}

test.each(['history', 'hash'])('in %s mode all links are followed in place', async (mode) => {
  const { page, reloads, focused } = await openApp(mode, 1100)
  const within = (name) => page.getByRole('navigation', { name })

  await within('Navigation').getByRole('link', { name: 'Orders' }).click()
  await expect.poll(focused).toBe('Orders on page 1')
  expect(await within('Navigation').locator('[aria-current=page]').textContent()).toBe('Orders')

  await page.getByRole('link', { name: 'Next page' }).click()
  await page.getByRole('heading', { name: 'Orders on page 2' }).waitFor()

  await within('Breadcrumb').getByRole('link', { name: 'Home' }).click()
  await expect.poll(focused).toBe('Welcome')

  await page.keyboard.press('Control+k')
  await page.keyboard.type('ord\n')
  await expect.poll(focused).toBe('Orders on page 1')

  const address = page.url()
  await page.getByRole('link', { name: 'Skip to content' }).press('Enter')
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('main')
  expect([page.url(), reloads]).toEqual([address, []])
})

test('on a phone the drawer closes, and the new page gets the focus', async () => {
  const { page, reloads, focused } = await openApp('history', 375)
  await page.getByRole('button', { name: 'Navigation' }).click()
  await page.getByRole('link', { name: 'Orders' }).click()
  await page.locator('dialog').waitFor({ state: 'detached' })
  expect([await focused(), reloads]).toEqual(['Orders on page 1', []])

  await page.getByRole('button', { name: 'Navigation' }).click()
  await page.goBack()
  await page.locator('dialog').waitFor({ state: 'detached' })
  await expect.poll(focused).toBe('Welcome')
})
