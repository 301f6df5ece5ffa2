import { describe, expect, test } from 'vitest'
import { useShop } from './shop-page.js'

const open = useShop()

test('guards run beforeExit, beforeEnter, exit, enter, each awaited', async () => {
  const logging = ({ log }) => {
    const phases = ['beforeExit', 'beforeEnter', 'exit', 'enter']
    const guard =
      (label) =>
      async ({ params }) => {
        await new Promise((resolve) => setTimeout(resolve))
        log.push(`${label} ${params.id ?? ''}`.trim())
      }
    const guards = (name) =>
      Object.fromEntries(phases.map((phase) => [phase, guard(`${phase} ${name}`)]))
    return { about: guards('about'), orders: guards('orders'), order: guards('order') }
  }
  const { navigate, shows, takeLog } = await open('/about', logging)
  const logOf = async (...target) => (await navigate(...target), (await takeLog()).join(', '))
  await shows('About', '/about')
  expect(await takeLog()).toEqual(['beforeEnter about', 'enter about'])

  expect(await logOf('order', { params: { id: 1 } })).toBe(
    'beforeExit about, beforeEnter orders, beforeEnter order 1, exit about, enter orders, enter order 1, build orders, build order',
  )
  expect(await logOf('order', { params: { id: 2 } })).toBe(
    'beforeExit order 1, beforeEnter order 2, exit order 1, enter order 2',
  )
  expect(await logOf('order', { params: { id: 2 }, query: { page: 2 } })).toBe('')
  expect(await logOf('home')).toBe(
    'beforeExit order 2, beforeExit orders, exit order 2, exit orders, end order, end orders',
  )
})

test('each of the four can cancel or redirect', async () => {
  const obedient = () => {
    const guard =
      (phase) =>
      ({ to }) =>
        to.name === 'about' && window.phase === phase ? window.verdict : true
    return {
      home: { beforeExit: guard('beforeExit'), exit: guard('exit') },
      about: { beforeEnter: guard('beforeEnter'), enter: guard('enter') },
    }
  }
  const { page, navigate, shows, step } = await open('/', obedient)
  for (const phase of ['beforeExit', 'beforeEnter', 'exit', 'enter']) {
    const order = (verdict) =>
      page.evaluate((given) => void Object.assign(window, given), { phase, verdict })
    await order(false)
    expect(await navigate('about')).toBe(false)
    await shows('Home', '/')
    await order({ redirect: '/long' })
    expect(await navigate('about')).toBe(false)
    await shows('Long', '/long')
    await step(-1)
    await shows('Home', '/')
  }
})

test('a newer navigation cancels an older one, whose guard then has no say', async () => {
  const slow = () => ({
    about: {
      beforeEnter: ({ signal }) =>
        new Promise((answer) => Object.assign(window, { signal, answer })),
    },
  })
  const { page, navigate, click, shows, poll } = await open('/', slow)
  const older = navigate('about')
  await poll(() => [window.router.pending.current, window.signal?.aborted]).toEqual([true, false])
  await click('Long')
  expect(await older).toBe(false)
  await poll(() => window.signal.aborted).toBe(true)
  await page.evaluate(() => window.answer({ redirect: '/orders' }))
  await shows('Long', '/long')
})

describe.each([
  ['history', {}, ''],
  ['hash', { mode: 'hash' }, '/#'],
])('with unsaved changes in %s mode', (_, options, prefix) => {
  const asking = ({ beforeExit, h, openConfirm, storeOf }) => ({
    about: {
      view() {
        const dirty = storeOf(false)
        beforeExit(() => openConfirm({ title: 'Leave?' }), { when: dirty })
        return [h.h1('About'), h.input({ type: 'checkbox', onChange: () => dirty.set(true) })]
      },
    },
  })

  /** The history is Home, Order 1, About, Long, and the user is on About. */
  async function openEdited() {
    const shop = await open(`${prefix}/`, asking, options)
    await shop.shows('Home', `${prefix}/`)
    await shop.navigate('order', { params: { id: 1 } })
    await shop.navigate('about')
    await shop.navigate('long')
    await shop.step(-1)
    await shop.shows('About', `${prefix}/about`)
    await shop.page.reload()
    await shop.page.getByRole('checkbox').check()
    return shop
  }

  test('a cancelled step leaves the address, the history and the edit as they were', async () => {
    const { page, step, click, shows } = await openEdited()
    const entries = await page.evaluate(() => history.length)
    for (const steps of [-1, 1, -2]) {
      await step(steps)
      await click('Cancel', 'button')
      await shows('About', `${prefix}/about`)
    }
    expect(await page.getByRole('checkbox').isChecked()).toBe(true)
    expect(await page.evaluate(() => history.length)).toBe(entries)

    await step(1)
    await click('OK', 'button')
    await shows('Long', `${prefix}/long`)
    await step(-2)
    await shows('Order 1', `${prefix}/orders/1`)
  })

  test('further steps while it asks leave one question, or none', async () => {
    const { page, step, click, shows, poll } = await openEdited()
    const asked = () => [
      document.querySelectorAll('dialog[open]').length,
      location.href.slice(location.origin.length),
    ]
    await step(-1)
    await poll(asked).toEqual([1, `${prefix}/orders/1`])
    await step(-1)
    await poll(asked).toEqual([1, `${prefix}/`])
    await step(2)
    await poll(asked).toEqual([0, `${prefix}/about`])
    await shows('About', `${prefix}/about`)

    // A navigation of the app's own starts from the page that is shown.
    await step(-2)
    await poll(asked).toEqual([1, `${prefix}/`])
    await page.evaluate(() => void window.router.navigate('order', { params: { id: 9 } }))
    await poll(asked).toEqual([1, `${prefix}/about`])
    await click('OK', 'button')
    await shows('Order 9', `${prefix}/orders/9`)
    await step(-1)
    await shows('About', `${prefix}/about`)
  })

  test('an address that is typed in is asked about too', async () => {
    const { page, click, shows } = await openEdited()
    if (prefix) {
      await page.evaluate(() => (location.hash = '/orders/5'))
      await click('Cancel', 'button')
    } else {
      const asked = page.waitForEvent('dialog')
      await page.evaluate(() => void setTimeout(() => location.assign('/orders/5')))
      expect((await asked).type()).toBe('beforeunload')
      await (await asked).dismiss()
    }
    await shows('About', `${prefix}/about`)
    expect(await page.getByRole('checkbox').isChecked()).toBe(true)
  })
})

test('a redirect asks the page that is left only once, and loops are named', async () => {
  const looping = ({ log }) => ({
    home: { beforeExit: () => void log.push('asked') },
    about: { beforeEnter: () => ({ redirect: '/long' }) },
    long: { beforeEnter: () => ({ redirect: '/about' }) },
    note: { beforeEnter: ({ params }) => ({ redirect: params.title }) },
  })
  const loop = 'The guards redirect without end: /about → /long → /about'
  const { page, click, shows, takeErrors, takeLog, navigate } = await open('/about', looping)
  expect(await page.getByRole('alert').textContent()).toBe(loop)
  await click('Home')
  await click('About')
  await shows('Home', '/')
  expect(await takeErrors()).toEqual([loop, loop])
  expect(await takeLog()).toEqual(['asked'])

  await navigate('note', { params: { title: '//127.0.0.1:1/' } })
  await shows('Home', '/')
  expect(await takeErrors()).toEqual(['"//127.0.0.1:1/" is no address of this app.'])
})

test('views that send the user to each other are halted', async () => {
  const bouncing = ({ router }) => ({
    about: { view: () => void router.navigate('long', { replace: true }) },
    long: { view: () => void router.navigate('about', { replace: true }) },
  })
  const { poll, takeErrors, click, shows } = await open('/about', bouncing)
  await poll(() => window.errors.length).toBe(1)
  expect((await takeErrors())[0]).toContain('navigates without end')
  await click('Home')
  await shows('Home', '/')
})

test('a guard that throws never lets the user through', async () => {
  const throwing = () => ({
    order: { beforeEnter: () => Promise.reject(new Error('No way in')) },
    about: { beforeExit: () => Promise.reject(new Error('No way out')) },
  })
  const { page, click, shows, takeErrors, takeLog } = await open('/', throwing)
  await click('Orders')
  await click('Second')
  expect(await page.getByRole('alert').textContent()).toBe('No way in')
  expect(await takeLog()).not.toContain('build order')
  await click('About')
  await click('Home')
  await shows('About', '/about')
  expect(await takeErrors()).toEqual(['No way in', 'No way out'])
})

test('recheck shows a refused page once it is allowed, and takes it away again', async () => {
  const guarded = ({ h }) => ({
    order: { beforeEnter: () => window.isAllowed === true },
    view: { refused: () => h.h1('Refused') },
  })
  const { page, shows, takeLog } = await open('/orders/1', guarded)
  const allow = (isAllowed) =>
    page.evaluate((value) => ((window.isAllowed = value), window.router.recheck()), isAllowed)
  await shows('Refused', '/orders/1')
  expect(await allow(true)).toBe(true)
  await allow(true)
  await shows('Order 1', '/orders/1')
  expect(await allow(false)).toBe(false)
  await shows('Refused', '/orders/1')
  expect(await takeLog()).toEqual(['build orders', 'build order', 'end order'])
})

test('recheck waits for a guard that is signing the user in', async () => {
  const signing = ({ router }) => ({
    about: { beforeEnter: async () => void (window.rechecked ??= router.recheck()) },
    long: { beforeEnter: () => false },
  })
  const { click, shows, poll } = await open('/long', signing)
  await shows('No /long', '/long')
  await click('About')
  await poll(() => window.rechecked).toBe(true)
  await shows('About', '/about')
})

test('a lazy page loads once it is allowed, and a failed load can be tried again', async () => {
  const lazy = ({ button, h, log }) => ({
    order: {
      beforeEnter: ({ params }) => params.id !== 1,
      // Built from text, which keeps the test runner from rewriting the import.
      lazy: () =>
        new Function(
          `return import('/order-${log.push('load') && Number(window.isDeployed)}.js')`,
        )(),
    },
    about: { lazy: async () => ({ view: 'misnamed' }) },
    view: { failed: (error, retry) => [h.h1(error.message), button({ onClick: retry }, 'Retry')] },
  })
  const files = {
    '/order-1.js': `export default () => Object.assign(document.createElement('h1'), { textContent: 'Lazy' })`,
  }
  const { page, click, navigate, shows, takeErrors, takeLog } = await open(
    '/orders',
    lazy,
    {},
    files,
  )
  const loads = async () => (await takeLog()).filter((entry) => entry === 'load').length
  await navigate('order', { params: { id: 1 } })
  expect(await loads()).toBe(0)

  await click('Second')
  await shows('The page "order" could not be loaded.', '/orders/2')
  expect(await page.getByRole('textbox', { name: 'Search' }).isVisible()).toBe(true)
  await page.evaluate(() => (window.isDeployed = true))
  await click('Retry', 'button')
  await shows('Lazy', '/orders/2')

  await click('About')
  await navigate('order', { params: { id: 3 } })
  await shows('Lazy', '/orders/3')
  expect(await loads()).toBe(2)
  expect(await takeErrors()).toEqual([
    'The page "order" could not be loaded.',
    'The page "about" loaded neither a view nor a module with one as its default.',
  ])
})
