import {
  addLocales,
  createScope,
  currencyLens,
  currentDirection,
  currentLocale,
  dateLens,
  defineMessages,
  formatCurrency,
  formatNumber,
  formatPercent,
  formControl,
  h,
  inputField,
  localeScope,
  numberField,
  numberLens,
  percentLens,
  setLocale,
  storeOf,
} from 'tinct-ui'
import de from 'tinct-ui/locales/de'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { takeErrorTexts } from '../support/errors.js'
import { show, showElement } from '../support/view.js'

const html = document.documentElement

afterEach(() => setLocale(undefined))

function changeBrowserLanguage(tag) {
  const language = vi.spyOn(navigator, 'language', 'get').mockReturnValue(tag)
  dispatchEvent(new Event('languagechange'))
  onTestFinished(() => {
    language.mockRestore()
    dispatchEvent(new Event('languagechange'))
  })
}

/** Shows a field on a lens, and returns its input. */
function field(locale, store, lens) {
  show(() =>
    localeScope(locale, () =>
      formControl({ label: 'Value' }, inputField({ value: store.map(lens()) })),
    ),
  )
  return page.getByRole('textbox', { name: 'Value' })
}

test('a switch changes texts and the page, and rebuilds nothing', () => {
  const text = showElement(() => h.p(formatNumber(1234.5)))
  const node = text.firstChild
  expect(text.textContent).toBe('1,234.5')
  setLocale('ar-EG')
  expect([html.lang, html.dir, text.textContent]).toEqual(['ar-EG', 'rtl', '١٬٢٣٤٫٥'])
  expect(text.firstChild).toBe(node)
})

test("the browser's language is followed while the app sets none", () => {
  const caller = createScope()
  caller.run(() => setLocale(undefined))
  caller.dispose()
  const text = showElement(() => h.p(currentLocale))
  changeBrowserLanguage('he')
  expect([text.textContent, html.lang, html.dir]).toEqual(['he', 'he', 'rtl'])
  setLocale('fr')
  changeBrowserLanguage('de')
  expect([text.textContent, html.lang, html.dir]).toEqual(['fr', 'fr', 'ltr'])
})

test.each([
  ['en-GB@posix', 'en-GB'],
  ['C', 'en'],
])('a browser that reports %s gets %s', (reported, locale) => {
  changeBrowserLanguage(reported)
  expect(currentLocale.current).toBe(locale)
})

test('scopes nest, follow their own locale and mark their element', () => {
  const locale = storeOf('de')
  const view = () => h.p(currentDirection, ' ', formatCurrency(5, 'EUR'), ' ', formatPercent(0.5))
  const scope = showElement(() =>
    localeScope(locale, () => [view(), localeScope('en', view)], { id: 'scope' }),
  )
  const [outer, inner] = scope.querySelectorAll('p')
  expect(outer.textContent).toBe('ltr 5,00\u00a0€ 50\u00a0%')
  locale.set('fa')
  expect([scope.id, scope.lang, scope.dir]).toEqual(['scope', 'fa', 'rtl'])
  expect(outer.textContent).toMatch(/^rtl .*۵۰/)
  expect(inner.textContent).toBe('ltr €5.00 50%')
  expect(getComputedStyle(inner).direction).toBe('ltr')
  expect(currentLocale.current).toBe('en-US')
  expect(() => localeScope('no tag', view)).toThrow('"no tag" is not a language tag')
})

test('two scopes share messages; a value stays text; a bad message spares its neighbours', async () => {
  const t = defineMessages(
    { hello: 'Hello {name}', broken: '{' },
    { translations: { de: async () => ({ hello: 'Hallo {name}' }) } },
  )
  const hello = () => h.p(t('hello', { name: '<img src=x>' }))
  const host = show(() => [h.p(t('broken')), hello(), localeScope('de', hello)])
  await expect
    .poll(() => [...host.querySelectorAll('p')].map((text) => text.textContent))
    .toEqual(['broken', 'Hello <img src=x>', 'Hallo <img src=x>'])
  expect(takeErrorTexts()).toEqual([expect.stringContaining('"broken" in "en" is malformed')])
})

test('1,5 in English gets a message, and is never 15', async () => {
  const amount = storeOf(7)
  const input = field('en', amount, numberLens)
  await input.fill('1,5')
  await userEvent.tab()
  await expect.element(input).toHaveAccessibleDescription(/Enter a number such as 1,234.5/)
  await expect.element(input).toHaveValue('1,5')
  expect(amount.current).toBe(7)
})

test('a German field reads 1.234,5, and is respelt by a switch', async () => {
  const [locale, amount] = [storeOf('de'), storeOf(0)]
  const input = field(locale, amount, () => currencyLens('EUR'))
  await input.clear()
  await userEvent.type(input, '1.234,5')
  await expect.element(input).toHaveValue('1.234,5')
  await userEvent.tab()
  await expect.element(input).toHaveValue('1.234,50\u00a0€')
  locale.set('en')
  await expect.element(input).toHaveValue('€1,234.50')
  expect(amount.current).toBe(1234.5)
})

test('a percentage keeps its decimals, and an optional one may be emptied', async () => {
  const rate = storeOf(null)
  const input = field('en', rate, () => percentLens({ optional: true, message: 'No rate' }))
  await input.fill('14.35')
  await userEvent.tab()
  await expect.element(input).toHaveValue('14.35%')
  expect(rate.current).toBe(0.1435)
  await input.fill('x')
  expect(rate.messages.current).toMatchObject([{ text: 'No rate' }])
  await input.clear()
  expect([rate.current, rate.messages.current]).toEqual([null, []])
})

test("31 February gets a message in the scope's language, and is never March", async () => {
  addLocales(de)
  const day = storeOf('2024-01-15')
  const input = field('de', day, dateLens)
  await input.fill('31.2.2024')
  await userEvent.tab()
  await expect.element(input).toHaveAccessibleDescription(/Datum.*31\.12\.2024/)
  expect(day.current).toBe('2024-01-15')
  await input.fill('29.2.2024')
  expect(day.current).toBe('2024-02-29')
})

test('refused text stays through a switch, and its message changes its language', async () => {
  const [locale, amount] = [storeOf('en'), storeOf(1.5)]
  const input = field(locale, amount, numberLens)
  await input.fill('many')
  await userEvent.tab()
  locale.set('nl')
  expect(input).toHaveAccessibleDescription('Enter a number such as 1.234,5')
  addLocales({ locale: 'nl', texts: { unreadableNumber: (example) => `Typ bijv. ${example}` } })
  expect(input).toHaveAccessibleDescription('Typ bijv. 1.234,5')
  locale.set('en')
  expect(input).toHaveAccessibleDescription('Enter a number such as 1,234.5')
  expect([input.element().value, amount.current]).toEqual(['many', 1.5])
})

test.each([
  ['a lens', (amount) => inputField({ value: amount.map(numberLens()) })],
  ['a numberField', (amount) => numberField({ value: amount })],
])('what %s has refused is taken by a language that can read it', async (_, control) => {
  const [locale, amount] = [storeOf('en'), storeOf(7)]
  show(() => localeScope(locale, () => formControl({ label: 'Value' }, control(amount))))
  const input = page.getByLabelText('Value')
  await input.fill('1,5')
  await userEvent.tab()
  expect(input).toHaveAccessibleDescription(/Enter a number/)
  locale.set('de')
  expect([input.element().value, amount.current]).toEqual(['1,5', 1.5])
  expect(input).not.toHaveAccessibleDescription()
})
