import { readdirSync } from 'node:fs'
import { addLocales, type KitLocale, numberLens, setLocale } from 'tinct-ui'
import en from 'tinct-ui/locales/en'
import { afterEach, expect, test } from 'vitest'

afterEach(() => setLocale(undefined))

test.each([
  ['en', 'en-IN', 'Enter a number such as 1,234.5'],
  ['de', 'de-DE', 'Geben Sie eine Zahl wie 1.234,5 ein'],
  ['fr', 'fr-FR', 'Saisissez un nombre tel que 1\u202f234,5'],
  ['es', 'es-MX', 'Introduce un número como 1,234.5'],
  ['pt', 'pt-BR', 'Digite um número como 1.234,5'],
  ['ja', 'ja-JP', '1,234.5 のような数値を入力してください'],
  ['zh', 'zh-Hans-CN', '请输入数字，例如 1,234.5'],
  ['ar', 'ar-EG', 'أدخل رقمًا مثل ١٬٢٣٤٫٥'],
])('the module %s serves %s', async (language, locale, message) => {
  const exported = await import(`../../src/i18n/locales/${language}.ts`)
  expect(Object.keys(exported)).toEqual(['default'])
  addLocales(exported.default)
  setLocale(locale)
  expect(() => numberLens().set(0, 'x')).toThrow(message)
})

const LANGUAGES = readdirSync(new URL('../../src/i18n/locales', import.meta.url)).map((file) =>
  file.replace('.ts', ''),
)

/** The keys of a locale, each with the number of values that its text takes. */
function shapeOf({ texts }: KitLocale): Record<string, number> {
  return Object.fromEntries(
    Object.entries(texts).map(([key, text]) => [key, typeof text === 'string' ? 0 : text.length]),
  )
}

test.each(LANGUAGES)('%s has every text of the kit, with the same values', async (language) => {
  const exported = await import(`../../src/i18n/locales/${language}.ts`)
  expect(shapeOf(exported.default)).toEqual(shapeOf(en))
})

test('English spells its numbers as the region does', () => {
  setLocale('en-IN')
  expect(en.texts.errorCount?.(1)).toBe('There is 1 problem')
  expect(en.texts.tooManyTags?.(100_000)).toBe('Enter no more than 1,00,000 tags')
  expect(en.texts.rowMoved?.(1000, 2000)).toBe('Moved to position 1,000 of 2,000')
})
