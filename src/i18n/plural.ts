import { numberFormat, pluralRulesOf } from './intl.js'
import { currentLocale, fallbackChain } from './locale.js'

/** A text in each plural form of its language. `#` stands for the count. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** A number for a kit text in `language`, spelt as the user's region of that language does. */
export function numberIn(language: string, value: number): string {
  const locale = currentLocale.current
  return numberFormat(fallbackChain(locale).includes(language) ? locale : language).format(value)
}

/**
 * The form of a kit text in `language` that fits a count. Only the first `#` is replaced: keep
 * users' text out of the forms, or after it.
 */
export function plural(language: string, count: number, forms: PluralForms): string {
  const form = forms[pluralRulesOf(language).select(count)] ?? forms.other
  return form.replace('#', numberIn(language, count))
}
