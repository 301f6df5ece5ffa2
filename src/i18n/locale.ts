import { contextKey, inject } from '../core/reactive/context.js'
import { Signal } from '../core/reactive/graph.js'
import { type Readable, readableOf } from '../core/reactive/readable.js'

const chosen = /* @__PURE__ */ new Signal<string | undefined>(undefined)

/** The tag in its canonical spelling. Throws an error that names a tag that is none. */
export function canonicalLocale(tag: string): string {
  try {
    return new Intl.Locale(tag).toString()
  } catch (cause) {
    throw new RangeError(`"${tag}" is not a language tag such as "en" or "de-CH".`, { cause })
  }
}

/** The locale that the app has set, if it has. */
export const chosenLocale: Readable<string | undefined> = /* @__PURE__ */ readableOf(() =>
  chosen.get(),
)

/** Sets the app's locale, or with `undefined` goes back to the browser's. */
export function chooseLocale(tag: string | undefined): void {
  chosen.set(tag === undefined ? undefined : canonicalLocale(tag))
}

const localeOfApp = /* @__PURE__ */ readableOf(
  // Some browsers on Linux report a POSIX name such as en-US@posix.
  () =>
    chosen.get() ?? (globalThis.navigator as Navigator | undefined)?.language.split('@')[0] ?? 'en',
)

/** The locale in force in a scope. */
export const localeKey = /* @__PURE__ */ contextKey('locale', () => localeOfApp)

/** The locale in force: that of the nearest `localeScope`, of `setLocale`, or of the browser. */
export const currentLocale: Readable<string> = /* @__PURE__ */ readableOf(
  () => inject(localeKey).current,
)

/** A tag and those it falls back to: `de-CH`, `de`. */
export function fallbackChain(tag: string): string[] {
  const parts = tag.split('-')
  return parts.map((_, index) => parts.slice(0, parts.length - index).join('-'))
}
