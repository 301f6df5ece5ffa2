import { expect, test } from 'vitest'
import { useShop } from './shop-page.js'

const open = useShop()

const focused = () =>
  `${document.activeElement.localName} ${document.activeElement.ariaLabel ?? document.activeElement.textContent}`
const scrolled = () => Math.round(scrollY)
const laterIsAtTop = () =>
  Math.round(document.getElementById('später')?.getBoundingClientRect().top) === 0

async function wheelTo({ page, poll }, top, read = scrolled) {
  await page.mouse.move(100, 300)
  await page.mouse.wheel(0, top - (await page.evaluate(read)))
  await poll(read).toBe(top)
}

test('the title is that of the innermost page that has one, and follows it', async () => {
  const titled = ({ storeOf }) => ({
    about: { title: (window.aboutTitle = storeOf('About')) },
    view: { formatTitle: (title) => `${title} · Shop` },
  })
  const { page, click, poll } = await open('/orders', titled)
  const title = poll(() => document.title)
  await title.toBe('Orders · Shop')
  await click('Second')
  await title.toBe('Order 2 · Shop')
  await click('Long')
  await title.toBe('Shop')
  await click('About')
  await page.evaluate(() => window.aboutTitle.set('Über uns'))
  await title.toBe('Über uns · Shop')
})

test('the focus goes to the heading of a new page, and stays where the view stays', async () => {
  const { page, click, poll, shows, navigate } = await open('/orders/1')
  await shows('Order 1', '/orders/1')
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('body')
  await click('Second')
  await shows('Order 2', '/orders/2')
  await poll(focused).toBe('a Second')

  await page.getByRole('link', { name: 'About' }).press('Enter')
  await poll(focused).toBe('h1 About')
  await poll(() => document.activeElement.matches(':focus-visible')).toBe(false)
  await page.keyboard.press('Tab')
  await poll(focused).toBe('button Edit')
  expect(await page.getByRole('heading').getAttribute('tabindex')).toBeNull()

  await click('More', 'button')
  await click('First', 'menuitem')
  await poll(focused).toBe('h1 Order 1')
  await page.getByRole('textbox').focus()
  await navigate('order', { params: { id: 1 }, query: { page: 2 } })
  await poll(focused).toBe('input Search')
})

test('a page can choose the focus, keep it, or show its heading late', async () => {
  const choosing = ({ h, onMount, renderIf, storeOf }) => ({
    home: { view: () => [h.h1('Home'), h.input({ 'aria-label': 'Name', autofocus: true })] },
    about: {
      view: () => [
        h.h1('About'),
        h.input({ 'aria-label': 'Mail', ref: (input) => onMount(() => input.focus()) }),
      ],
    },
    long: {
      view: () =>
        renderIf((window.loaded = storeOf(false)), () => h.h1('Long'), {
          otherwise: () => h.p('Loading'),
        }),
    },
    order: { keepPlace: true },
  })
  const { page, click, poll, shows } = await open('/orders', choosing)
  await click('Second')
  await shows('Order 2', '/orders/2')
  await poll(focused).toBe('a Second')
  await click('Home')
  await poll(focused).toBe('input Name')
  await click('About')
  await poll(focused).toBe('input Mail')
  await click('Long')
  await poll(focused).toBe('p Loading')
  await page.evaluate(() => window.loaded.set(true))
  await poll(focused).toBe('h1 Long')
})

test.each([
  ['history', {}, ''],
  ['hash', { mode: 'hash' }, '/#'],
])(
  'in %s mode each entry has its scroll position, and fragments work',
  async (_, options, prefix) => {
    const shop = await open(`${prefix}/about`, undefined, options)
    const { page, click, poll, shows, step } = shop
    await shows('About', `${prefix}/about`)
    await wheelTo(shop, 700)
    await click('Long')
    await shows('Long', `${prefix}/long`)
    await poll(scrolled).toBe(0)
    await wheelTo(shop, 400)

    await click('Skip')
    await shows('Long', `${prefix}/long#sp%C3%A4ter`)
    await poll(laterIsAtTop).toBe(true)
    await poll(focused).toBe('p Later')
    await wheelTo(shop, 100)
    await click('Skip')
    await poll(laterIsAtTop).toBe(true)

    await step(-1)
    await poll(scrolled).toBe(400)
    await step(-1)
    await shows('About', `${prefix}/about`)
    await poll(scrolled).toBe(700)
    await page.reload()
    await poll(scrolled).toBe(700)
    await step(1)
    await poll(scrolled).toBe(400)

    await click('Home')
    await click('Later')
    await poll(laterIsAtTop).toBe(true)
  },
)

test('content that comes late is waited for, until the user scrolls', async () => {
  const late = ({ h, renderIf, storeOf }) => ({
    long: {
      view() {
        const tall = () => h.div({ style: { height: '3000px' } })
        const rest = () => [tall(), h.p({ id: 'später' }, 'Later'), tall()]
        return [
          h.h1({ style: { height: '1200px' } }, 'Long'),
          renderIf((window.loaded = storeOf(false)), rest),
        ]
      },
    },
  })
  const shop = await open('/long#sp%C3%A4ter', late)
  const { page, click, poll, shows, step } = shop
  const load = () =>
    page.evaluate(async () => {
      window.loaded.set(true)
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame)
    })
  async function leaveAndReturn() {
    await click('Home')
    await step(-1)
    await shows('Long', '/long#sp%C3%A4ter')
  }

  await shows('Long', '/long#sp%C3%A4ter')
  await load()
  await poll(laterIsAtTop).toBe(true)
  await wheelTo(shop, 2500)
  await leaveAndReturn()
  await load()
  await poll(scrolled).toBe(2500)

  await leaveAndReturn()
  await wheelTo(shop, 50)
  await load()
  expect(await page.evaluate(scrolled)).toBe(50)
})

test('an element can be the scroller, and spoilt storage does no harm', async () => {
  const framed = ({ h }) => {
    sessionStorage.setItem('tinct-scroll', '{"broken')
    return {
      frame: (pages) => h.main({ style: { height: '500px', overflow: 'auto' } }, pages),
      view: { scroller: () => document.querySelector('main') },
    }
  }
  const shop = await open('/about', framed)
  const top = () => Math.round(document.querySelector('main').scrollTop)
  await shop.shows('About', '/about')
  await wheelTo(shop, 600, top)
  await shop.click('Long')
  await shop.poll(top).toBe(0)
  await shop.step(-1)
  await shop.poll(top).toBe(600)
})
