import { cached } from './cache.js'

const numberFormats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>()
const dateFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>()
const listFormats = /* @__PURE__ */ new Map<string, Intl.ListFormat>()
const pluralRules = /* @__PURE__ */ new Map<string, Intl.PluralRules>()

/** Enough that a field hides nothing a user typed, and too few to show floating-point noise. */
export const FRACTION_DIGITS = 10

/** Names a locale with options in a cache. */
export function formatKey(locale: string, options: object = {}): string {
  return locale + JSON.stringify(options)
}

/** A shared `Intl.NumberFormat`: making one costs far more than using it. */
export function numberFormat(
  locale: string,
  options?: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  const make = (): Intl.NumberFormat => new Intl.NumberFormat(locale, options)
  return cached(numberFormats, formatKey(locale, options), make)
}

/** A shared `Intl.DateTimeFormat`. */
export function dateFormat(
  locale: string,
  options?: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  const make = (): Intl.DateTimeFormat => new Intl.DateTimeFormat(locale, options)
  return cached(dateFormats, formatKey(locale, options), make)
}

/** A shared `Intl.ListFormat`. */
export function listFormat(locale: string, options?: Intl.ListFormatOptions): Intl.ListFormat {
  const make = (): Intl.ListFormat => new Intl.ListFormat(locale, options)
  return cached(listFormats, formatKey(locale, options), make)
}

/** Shared `Intl.PluralRules`. */
export function pluralRulesOf(locale: string, options?: Intl.PluralRulesOptions): Intl.PluralRules {
  const make = (): Intl.PluralRules => new Intl.PluralRules(locale, options)
  return cached(pluralRules, formatKey(locale, options), make)
}
