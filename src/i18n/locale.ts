import { contextKey, inject } from '../core/reactive/context.js'
import { Signal } from '../core/reactive/graph.js'
import { type Readable, readableOf } from '../core/reactive/readable.js'
import { cached } from './cache.js'

const chosen = /* @__PURE__ */ new Signal<string | undefined>(undefined)
let ofBrowser: Signal<string> | undefined

/** The tag in its canonical spelling. Throws an error that names a tag that is none. */
export function canonicalLocale(tag: string): string {
  try {
    return new Intl.Locale(tag).toString()
  } catch (cause) {
    throw new RangeError(`"${tag}" is not a language tag such as "en" or "de-CH".`, { cause })
  }
}

/** Sets the app's locale, or with `undefined` goes back to the browser's. */
export function chooseLocale(tag: string | undefined): void {
  chosen.set(tag === undefined ? undefined : canonicalLocale(tag))
}

function askBrowser(): string {
  try {
    // Some browsers on Linux report a POSIX name such as en-US@posix.
    return canonicalLocale(navigator.language.replace(/[.@].*/, '').replace('_', '-'))
  } catch {
    return 'en' // There is no browser, or it names no language.
  }
}

function browserLocale(): string {
  if (!ofBrowser) {
    const signal = (ofBrowser = new Signal(askBrowser()))
    globalThis.addEventListener?.('languagechange', () => signal.set(askBrowser()))
  }
  return ofBrowser.get()
}

/** The locale outside every `localeScope`. */
export const localeOfApp: Readable<string> = /* @__PURE__ */ readableOf(
  () => chosen.get() ?? browserLocale(),
)

/** The locale in force in a scope. */
export const localeKey = /* @__PURE__ */ contextKey('locale', () => localeOfApp)

/** The locale in force: that of the nearest `localeScope`, of `setLocale`, or of the browser. */
export const currentLocale: Readable<string> = /* @__PURE__ */ readableOf(
  () => inject(localeKey).current,
)

const chains = /* @__PURE__ */ new Map<string, readonly string[]>()

/**
 * A tag and those it falls back to, the closest first. The script that a tag implies counts as
 * written, so `zh-TW` reaches `zh-Hant` before `zh`, and `zh-Hant-TW` reaches `zh-TW`.
 */
export function fallbackChain(tag: string): readonly string[] {
  return cached(chains, tag, () => {
    const locale = new Intl.Locale(tag)
    const { baseName, language, region } = locale
    const { script } = locale.maximize()
    const join = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('-')
    const regional = join(language, region)
    const regionFits = region && new Intl.Locale(regional).maximize().script === script
    const tags = [tag, baseName, join(language, script, region)]
    if (regionFits) tags.push(regional)
    return [...new Set([...tags, join(language, script), language])]
  })
}
