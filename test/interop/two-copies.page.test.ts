/* global a, b, themes */
import { expect, onTestFinished, test } from 'vitest'
import { computed, serve, useBrowser } from '../support/site.js'
import { bundleIn } from './bundle.js'

const newPage = useBrowser()

const HTML = `<!doctype html><body style="height: 200vh"><script type="module">
  import * as a from '/a/index.js'
  import * as b from '/b/index.js'
  import * as themes from '/a/themes.js'
  Object.assign(window, { a, b, themes })
</script>`

/** A page with the copies `a` and `b`, in which `start` has run. */
async function open(start) {
  const page = await newPage({ media: { reducedMotion: 'reduce' } })
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  onTestFinished(() => expect(errors).toEqual([]))
  await page.goto(await serve({ '/': HTML, ...(await bundleIn('a')), ...(await bundleIn('b')) }))
  await page.evaluate(start)
  return { page, named: (role, name) => page.getByRole(role, { name, exact: true }) }
}

test('they have their own ids and the same looks, and one theme, whichever sets it', async () => {
  const { page, named } = await open(() => {
    const fields = Object.entries({ a, b }).map(([label, kit]) =>
      kit.formControl({ label }, kit.inputField({ value: kit.storeOf('', { id: 'name' }) })),
    )
    document.body.append(...fields, a.button('A'), b.button('B'))
  })
  const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id))
  expect(ids).toEqual([...new Set(ids)])
  await page.getByText('b', { exact: true }).click()
  await page.keyboard.type('Ada')
  expect(await named('textbox', 'b').inputValue()).toBe('Ada')

  const looks = async () => [
    await computed(page.locator('body'), 'colorScheme'),
    await computed(named('button', 'A'), 'borderTopLeftRadius'),
    await computed(named('button', 'B'), 'borderTopLeftRadius'),
  ]
  await page.evaluate(() => {
    const button = { base: { borderRadius: '17px' } }
    a.setTheme(a.extendTheme(themes.dark, { components: { button } }))
  })
  expect(await looks()).toEqual(['dark', '17px', '17px'])
  await page.evaluate(() => b.setTheme(b.extendTheme(themes.light, { radii: { normal: '3px' } })))
  expect(await looks()).toEqual(['light', '3px', '3px'])
})

test("Escape and a press outside close one layer at a time, be it the other's", async () => {
  const { page, named } = await open(() => {
    const widget = a.h.div()
    b.mount(widget, () => b.selectField({ 'aria-label': 'Size', items: ['S', 'M'] }))
    void a.openModal({ title: 'Order' }, () => widget)
  })
  for (const dismiss of [() => page.keyboard.press('Escape'), () => page.mouse.click(5, 5)]) {
    await named('combobox', 'Size').click()
    await named('option', 'M').waitFor()
    await dismiss()
    await named('option', 'M').waitFor({ state: 'detached' })
    expect(await page.locator('dialog:modal').count()).toBe(1)
  }
  await page.keyboard.press('Escape')
  await named('dialog', 'Order').waitFor({ state: 'detached' })
})

test('the page is locked and inert until the last modal closes, in any order', async () => {
  const { page, named } = await open(() => {
    const behind = document.body.appendChild(a.button('Behind'))
    window.isInert = () => (behind.focus(), document.activeElement !== behind)
    void a.openModal({ title: 'First' }, (close) => void (window.closeFirst = close))
    void b.openModal({ title: 'Second' }, () => 'Text')
  })
  const state = async () => [
    await computed(page.locator('html'), 'overflowY'),
    await page.evaluate('isInert()'),
  ]
  await page.evaluate('closeFirst()')
  expect(await state()).toEqual(['hidden', true])
  await page.keyboard.press('Escape')
  await named('dialog', 'Second').waitFor({ state: 'detached' })
  expect(await state()).toEqual(['visible', false])
})

test("toasts line up in one region, above the other's modal, and outlast each other", async () => {
  const { page, named } = await open(() => {
    const raise = (kit, text) =>
      kit.toast({ duration: 'sticky', action: { label: text, onClick() {} } }, 'Deleted')
    raise(a, 'Undo A')
    raise(b, 'Undo B')
    void b.openModal({ title: 'Order' }, () => 'Text')
  })
  const [first, second] = [named('button', 'Undo A'), named('button', 'Undo B')]
  await second.waitFor()
  const [above, below] = [await first.boundingBox(), await second.boundingBox()]
  expect(above.y + above.height).toBeLessThan(below.y)
  const region = page.locator('[data-tinct-portal=toasts]')
  await page.keyboard.press('F8')
  expect(await region.evaluate((element) => element.matches(':focus-within'))).toBe(true)

  await first.click()
  await first.waitFor({ state: 'detached' })
  await second.click()
  await region.waitFor({ state: 'detached' })
  expect(await page.locator('dialog:modal').count()).toBe(1)
})

test("the other's store is refused with the way out, and that way works", async () => {
  const { page, named } = await open(() => {
    const [theirs, ours] = [a.storeOf('Ada'), b.storeOf('')]
    theirs.subscribe((value) => ours.set(value))
    ours.subscribe((value) => theirs.set(value))
    a.mount(document.body, () => a.inputField({ 'aria-label': 'A', value: theirs }))
    b.mount(document.body, () => b.inputField({ 'aria-label': 'B', value: ours }))
  })
  await named('textbox', 'A').fill('Grace')
  expect(await named('textbox', 'B').inputValue()).toBe('Grace')
  await named('textbox', 'B').fill('Edsger')
  expect(await named('textbox', 'A').inputValue()).toBe('Edsger')

  const messages = await page.evaluate(() => {
    const list = a.storeOf([1])
    const views = [
      () => b.h.p(a.derived(() => 'Text')),
      () => b.h.p({ title: a.storeOf({ name: '' }).at('name') }),
      () => b.inputField({ value: a.storeOf('') }),
      () => b.button({ variant: a.storeOf('ghost') }, 'Save'),
      () => b.renderEach(list, { key: String }, () => 'Row'),
      () => b.form({ store: list, onSubmit() {} }),
      () =>
        b.dataTable({
          label: 'Rows',
          rows: list,
          rowId: String,
          columns: [{ id: 'a', get: String }],
        }),
    ]
    return views.map((view) => {
      let message
      b.setErrorHandler((error) => (message ??= error.message))
      try {
        b.mount(document.body, view)
      } catch (error) {
        message ??= error.message
      }
      return message
    })
  })
  expect(messages).toEqual(Array(7).fill(expect.stringContaining('another copy of tinct-ui')))
})
