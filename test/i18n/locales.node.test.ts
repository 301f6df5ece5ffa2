import { addLocales, numberLens, setLocale } from 'tinct-ui'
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
  expect(exported[language]).toBe(exported.default)
  addLocales(exported.default)
  setLocale(locale)
  expect(() => numberLens().set(0, 'x')).toThrow(message)
})
