import { checkObject } from '../core/check.js'
import { anObject, aText } from '../core/kinds.js'
import { inject } from '../core/reactive/context.js'
import { Signal } from '../core/reactive/graph.js'
import { derived, type Readable } from '../core/reactive/readable.js'
import type * as componentTexts from './english/index.js'
import type * as lensTexts from './lens-texts.js'
import { canonicalLocale, fallbackChain, localeKey } from './locale.js'

type English = typeof componentTexts & typeof lensTexts

/** The texts that the components show or announce. */
export type KitTexts = {
  -readonly [Key in keyof English]: English[Key] extends string ? string : English[Key]
}

/** Texts of the components in one language. */
export interface KitLocale {
  /** The language tag, such as `de` or `pt-BR`. */
  locale: string
  /** Any that are missing come from the wider language, and last from English. */
  texts: Partial<KitTexts>
}

const registered = /* @__PURE__ */ new Signal<ReadonlyMap<string, Partial<KitTexts>>>(
  /* @__PURE__ */ new Map(),
)

/** Teaches the components languages, or replaces some of their texts in one that they know. */
export function addLocales(...locales: KitLocale[]): void {
  const next = new Map(registered.value)
  for (const added of locales) {
    checkObject('addLocales', 'argument', added, { locale: aText, texts: anObject })
    const { locale, texts } = added
    const tag = canonicalLocale(locale)
    next.set(tag, { ...next.get(tag), ...texts })
  }
  registered.set(next)
}

/** Gives a new object whenever the scope's texts may have changed: by a switch or by `addLocales`. */
export function languageInForce(): Readable<object> {
  const locale = inject(localeKey)
  return derived(() => ({ locale: locale.current, texts: registered.get() }))
}

/**
 * A text of the kit in the locale of the present scope. It follows a switch. Call it as
 * `kitText('loading', en.loading)`: naming the English text is what puts it in the bundle.
 */
export function kitText<Key extends keyof KitTexts>(
  key: Key,
  english: KitTexts[Key],
): () => KitTexts[Key] {
  const locale = inject(localeKey)
  return () => {
    const languages = registered.get()
    const tags = [...fallbackChain(locale.current), 'en']
    return tags.map((tag) => languages.get(tag)?.[key]).find(Boolean) ?? english
  }
}
