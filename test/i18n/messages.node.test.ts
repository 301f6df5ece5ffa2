import { createScope, defineMessages, formatMessage, setLocale, storeOf } from 'tinct-ui'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { deferred, record, settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'

const root = {
  hello: 'Hello {name}',
  street: 'Street',
  save: 'Save',
  remaining: '{count, plural, one {# task} other {# tasks}} remaining',
}

/** Records a text until the test ends: a later test's switch must not start its loaders. */
function follow(text) {
  const scope = createScope()
  onTestFinished(() => scope.dispose())
  return scope.run(() => record(text))
}

beforeEach(() => setLocale('en'))
afterEach(() => setLocale(undefined))

test('a text follows its values, also without a bundle', () => {
  const count = storeOf(3)
  const bundled = follow(defineMessages(root)('remaining', { count }))
  const oneOff = follow(formatMessage(root.remaining, { count: () => count.current }))
  count.set(1)
  expect(bundled).toEqual(['3 tasks remaining', '1 task remaining'])
  expect(oneOff).toEqual(bundled)
})

test('bundles load once, when needed, and fall back key by key', async () => {
  const de = vi.fn(async () => ({ default: { street: 'Straße', save: 'Speichern' } }))
  const fr = vi.fn()
  const swiss = async () => ({ street: 'Strasse' })
  const t = defineMessages(root, { translations: { de, fr, 'de-ch': swiss } })
  const texts = ['street', 'save', 'hello'].map((key) => follow(t(key, { name: 'Ada' })))
  const status = follow(t.status)
  await settled()
  expect(de).not.toHaveBeenCalled()

  setLocale('de-CH-u-nu-latn')
  await settled()
  expect(texts.map((text) => text.at(-1))).toEqual(['Strasse', 'Speichern', 'Hello Ada'])
  expect(status).toEqual(['ready', 'loading', 'ready'])
  expect(de).toHaveBeenCalledOnce()
  expect(fr).not.toHaveBeenCalled()
})

test('a slow load that a later switch overtook never shows', async () => {
  const slow = deferred()
  const translations = { de: () => slow.promise, fr: async () => ({ save: 'Enregistrer' }) }
  const seen = follow(defineMessages(root, { translations })('save'))
  setLocale('de')
  setLocale('fr')
  await settled()
  slow.resolve({ save: 'Speichern' })
  await settled()
  expect(seen).toEqual(['Save', 'Enregistrer'])
})

test('loading ahead lets a switch show no fallback', async () => {
  const translations = { de: { save: 'Speichern' }, fr: async () => ({ save: 'Enregistrer' }) }
  const t = defineMessages(root, { translations })
  setLocale('de')
  const seen = follow(t('save'))
  expect(await t.load('fr')).toBe(true)
  setLocale('fr')
  expect(seen).toEqual(['Speichern', 'Enregistrer'])
})

test('a failed load is reported, and can be tried again', async () => {
  const de = vi
    .fn()
    .mockRejectedValueOnce(new Error('offline'))
    .mockResolvedValueOnce(undefined)
    .mockResolvedValue({ save: 'Speichern' })
  const t = defineMessages(root, { translations: { de } })
  setLocale('de')
  const seen = follow(t('save'))
  await settled()
  expect(takeErrorTexts()).toEqual(['The messages for "de" could not be loaded: offline'])
  expect(t.status.current).toBe('failed')

  expect(await t.load()).toBe(false)
  expect(takeErrorTexts()).toEqual([expect.stringContaining('neither a module nor an object')])
  expect(await t.load()).toBe(true)
  expect(seen).toEqual(['Save', 'Speichern'])
})

test('a malformed translation is reported once, and the next bundle stands in', () => {
  const name = storeOf('Ada')
  const t = defineMessages(root, { translations: { de: { hello: 'Hallo {name' } } })
  setLocale('de-AT')
  const seen = follow(t('hello', { name }))
  name.set('Bo')
  expect(seen).toEqual(['Hello Ada', 'Hello Bo'])
  expect(takeErrorTexts()).toEqual([expect.stringContaining('"hello" in "de" is malformed')])
})

test('a missing value or key is reported, and the key is shown', () => {
  const t = defineMessages(root)
  expect(t('hello', { name: undefined }).current).toBe('hello')
  expect(t('toString').current).toBe('toString')
  expect(takeErrorTexts()).toEqual([
    expect.stringMatching(/"hello" in "en" cannot be filled in.*"name"/),
    'The message "toString" in "en" is in no bundle.',
  ])
})

test("plurals follow the message's language, and numbers the user's locale", () => {
  const t = defineMessages(root)
  setLocale('fr') // In French, zero is singular.
  expect(t('remaining', { count: 0 }).current).toBe('0 tasks remaining')
  expect(t('remaining', { count: 1.5 }).current).toBe('1,5 tasks remaining')
  setLocale('ja') // Japanese has one form.
  const oneOff = formatMessage(root.remaining, { count: 1 }, { language: 'en' })
  expect(oneOff.current).toBe('1 task remaining')
})

test('syntax in a value, and markup in a message, stay text', () => {
  const name = "{count} # ' <i>"
  expect(formatMessage('<b>{name}</b>', { name }).current).toBe(`<b>${name}</b>`)
})
