import { expect, inject, test } from 'vitest'
import { useShop } from './shop-page.js'

const open = useShop()

test.each([
  ['history', {}, '/', ''],
  ['a base', { base: '/shop' }, '/shop/', '/shop'],
  ['the hash', { mode: 'hash' }, '/index.html?v=1#/', '/index.html?v=1#'],
])('with %s, links and history change the page in place', async (_, options, start, prefix) => {
  const { page, click, shows, step, navigate, poll } = await open(start, undefined, options)
  await shows('Home', start)
  await page.evaluate(() => (window.isSameDocument = true))

  await click('Orders')
  await shows('Page 1', `${prefix}/orders/all`)
  await click('About')
  await click('About')
  await shows('About', `${prefix}/about`)
  await page.getByRole('link', { name: 'Long' }).press('Enter')
  await shows('Long', `${prefix}/long`)
  await click('More', 'button')
  await click('First', 'menuitem')
  await shows('Order 1', `${prefix}/orders/1`)

  await step(-3)
  await shows('Page 1', `${prefix}/orders/all`)
  await step(1)
  await shows('About', `${prefix}/about`)
  expect(await navigate('long', { replace: true })).toBe(true)
  await step(-1)
  await shows('Page 1', `${prefix}/orders/all`)
  await poll(() => window.isSameDocument).toBe(true)

  for (const title of ['a/b.txt', '..', '', '100% größer? #1 😀']) {
    await navigate('note', { params: { title } })
    await page.reload()
    await poll(() => document.querySelector('h1')?.textContent).toBe(`Note [${title}]`)
  }
})

test('the browser handles a Ctrl-click', async () => {
  const { page, shows, origin } = await open('/')
  const opened = page.context().waitForEvent('page')
  await page.getByRole('link', { name: 'About' }).click({ modifiers: ['Control'] })
  await (await opened).waitForURL(`${origin}/about`)
  await shows('Home', '/')
})

test('the browser handles whatever asks for more than a page of the app', async () => {
  const links = ({ h }) => ({
    extra: () => [
      h.a({ href: '/shop/about', target: '_blank' }, 'New tab'),
      h.a({ href: '/shop/about', download: true }, 'Download'),
      h.a({ href: '/shop/about', rel: 'nofollow external' }, 'External'),
      h.a({ href: '/shopping' }, 'Outside'),
      h.a({ href: 'http://127.0.0.1:1/shop/about' }, 'Other origin'),
      h.a({ href: 'mailto:shop@example.com' }, 'Mail'),
      h.a({ href: '/shop/about', onClick: (event) => event.preventDefault() }, 'Own'),
    ],
  })
  const { page, click, shows, takeLog } = await open('/shop/', links, { base: '/shop' })
  // Runs after the router, and keeps the browser from going anywhere.
  await page.evaluate(() =>
    addEventListener('click', (event) => {
      window.log.push(event.defaultPrevented)
      event.preventDefault()
    }),
  )
  for (const name of ['New tab', 'Download', 'External', 'Outside', 'Other origin', 'Mail']) {
    await click(name)
  }
  for (const key of ['Shift', 'Alt', 'Meta']) {
    await page.getByRole('link', { name: 'About' }).click({ modifiers: [key] })
  }
  expect(await takeLog()).toEqual(Array(9).fill(false))
  await click('Own')
  await shows('Home', '/shop/')

  for (const href of ['//127.0.0.1:1/shop/', '/\\127.0.0.1:1/shop/', 'javascript:1', '/other']) {
    await expect(page.evaluate((to) => window.router.visit(to), href)).rejects.toThrow(
      'is no address of this app',
    )
  }
})

test('a stray % and a parameter of the wrong kind are not found', async () => {
  const { page, shows, click, step } = await open('/notes/100%')
  await shows('No /notes/100%', '/notes/100%')
  expect(await page.title()).toBe('Not found')
  await page.evaluate(() => window.router.visit('/orders/seven'))
  await shows('No /orders/seven', '/orders/seven')
  await click('Home')
  await step(-2)
  await shows('No /notes/100%', '/notes/100%')
})

test('links know when they are current, and other parameters rebuild nothing', async () => {
  const { poll, click, shows, takeLog, step } = await open('/orders/1')
  const marked = () =>
    [...document.querySelectorAll('[aria-current]')].map((a) => `${a.text} ${a.ariaCurrent}`)
  await poll(marked).toEqual(['Orders true'])
  expect(await takeLog()).toEqual(['build orders', 'build order'])

  await click('Second')
  await shows('Order 2', '/orders/2')
  await poll(marked).toEqual(['Orders true', 'Second page'])
  await step(-1)
  await shows('Order 1', '/orders/1')
  expect(await takeLog()).toEqual([])

  await click('Orders')
  await poll(marked).toEqual(['Orders page'])
  await click('About')
  await poll(marked).toEqual(['About page'])
  expect(await takeLog()).toEqual(['end order', 'build list', 'end list', 'end orders'])
})

test('a page writes its query in place, at any rate', async () => {
  const { page, shows, click, step, poll } = await open('/orders/all?page=3&ref=mail')
  const search = page.getByRole('textbox', { name: 'Search' })
  const entries = await page.evaluate(() => history.length)
  await search.pressSequentially('a&b')
  await shows('Page 3', '/orders/all?ref=mail&search=a%26b&page=3')
  await poll(() => [history.length, window.router.current.query.search]).toEqual([entries, 'a&b'])

  // More changes than a browser allows to the address, and then straight on to another page.
  await search.evaluate((input) => {
    for (let count = 1; count <= 300; count++) {
      input.value = count
      input.dispatchEvent(new Event('input'))
    }
    return window.router.navigate('about')
  })
  await shows('About', '/about')
  await step(-1)
  await shows('Page 3', '/orders/all?ref=mail&search=300&page=3')
  expect(await search.inputValue()).toBe('300')
  await click('Orders')
  await shows('Page 1', '/orders/all')
  expect(await search.inputValue()).toBe('')
})

test('going back closes a modal with the page that it belonged to', async () => {
  const { page, click, shows, step, poll } = await open('/')
  await click('About')
  await click('Edit', 'button')
  await page.getByRole('dialog', { name: 'Edit' }).waitFor()
  await step(-1)
  await shows('Home', '/')
  await poll(() => [
    document.querySelector('dialog'),
    document.documentElement.style.overflow,
    document.activeElement.textContent,
  ]).toEqual([null, '', 'Home'])
  await click('Long')
  await shows('Long', '/long')
})

test('going back to other parameters closes a modal too, though the view stays', async () => {
  const { page, click, step, poll } = await open('/orders/1')
  await click('Second')
  await click('Edit order', 'button')
  await page.getByRole('dialog', { name: 'Edit' }).waitFor()
  await step(-1)
  await poll(() => [document.querySelector('dialog'), location.pathname]).toEqual([
    null,
    '/orders/1',
  ])
})

test('everything ends with the view', async () => {
  const waiting = ({ log, openConfirm }) => ({
    about: {
      beforeEnter({ signal }) {
        signal.onabort = () => log.push('aborted')
        return openConfirm({ title: 'Enter?' })
      },
    },
  })
  const { page, shows, takeLog, poll } = await open('/orders/1', waiting)
  await shows('Order 1', '/orders/1')
  const navigated = page.evaluate(() => window.router.navigate('about'))
  await page.getByRole('alertdialog').waitFor()
  await takeLog()
  await page.evaluate(() => window.unmount())

  expect(await navigated).toBe(false)
  expect((await takeLog()).sort()).toEqual(['aborted', 'end order', 'end orders'])
  await poll(() => [
    document.querySelector('main, dialog'),
    document.title,
    history.scrollRestoration,
    window.router.current,
    window.router.pending.current,
    location.pathname,
  ]).toEqual([null, 'Shop', 'auto', undefined, false, '/orders/1'])

  // Only Chromium lists a target's listeners.
  if (inject('engine') !== 'chromium') return
  const devtools = await page.context().newCDPSession(page)
  const { result } = await devtools.send('Runtime.evaluate', { expression: 'window' })
  const { listeners } = await devtools.send('DOMDebugger.getEventListeners', {
    objectId: result.objectId,
  })
  const watched = ['popstate', 'scroll', 'pagehide', 'wheel']
  expect(listeners.filter(({ type }) => watched.includes(type))).toEqual([])
})
