import { checkObject } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { Signal } from '../core/reactive/graph.js'
import { type Readable, readableOf } from '../core/reactive/readable.js'
import { untracked } from '../core/reactive/tracking.js'
import { reasonOf } from '../core/reason.js'
import { messageText, type MessageValues, type Wording } from './format-message.js'
import { canonicalLocale, currentLocale, fallbackChain } from './locale.js'

/** ICU messages in one locale. A key that it lacks comes from the next bundle in the chain. */
export type Translation<Key extends string> = Readonly<Partial<Record<Key, string>>>

type Loader<Key extends string> = () => Promise<Translation<Key> | { default: Translation<Key> }>

/** The options of `defineMessages`. */
export interface MessagesOptions<Key extends string> {
  /**
   * The language that the root bundle is written in.
   * @default 'en'
   */
  language?: string
  /** Bundles by locale, or functions such as `() => import('./de.js')` that load one on first use. */
  translations?: Readonly<Record<string, Translation<Key> | Loader<Key>>>
}

/** An app's messages. */
export interface Translator<Key extends string> {
  /** A message as text that follows its values and the scope's locale. */
  (key: Key, values?: MessageValues): Readable<string>
  /** How far the bundles of the scope's locale are. Until they are there, texts fall back. */
  readonly status: Readable<'loading' | 'ready' | 'failed'>
  /**
   * Loads the bundles of a locale, by default the scope's, and tries again those that failed.
   * Resolves to whether all are there.
   */
  load(locale?: string): Promise<boolean>
}

/** One locale's messages. A load fills only its own bundle, so a late one cannot win. */
class Bundle {
  readonly language: string
  private readonly state: Signal<Translation<string> | 'loading' | 'failed'>
  private readonly loader: Loader<string> | undefined
  private attempt: Promise<void> | undefined

  constructor(language: string, source: Translation<string> | Loader<string>) {
    this.language = canonicalLocale(language)
    this.loader = typeof source === 'function' ? source : undefined
    this.state = new Signal(typeof source === 'function' ? 'loading' : source)
  }

  /** The messages, or why there are none. The first read starts the load. */
  get current(): Translation<string> | 'loading' | 'failed' {
    void this.start()
    return this.state.get()
  }

  async load(): Promise<boolean> {
    if (this.state.value === 'failed') {
      this.attempt = undefined
      this.state.set('loading')
    }
    await this.start()
    return typeof this.state.value === 'object'
  }

  private start(): Promise<void> | undefined {
    if (!this.loader) return undefined
    // A read may be running, so the app's loader is called after it.
    return (this.attempt ??= Promise.resolve()
      .then(this.loader)
      .then((loaded) => this.state.set(messagesOf(loaded)))
      .catch((cause: unknown) => {
        this.state.set('failed')
        const problem = `The messages for "${this.language}" could not be loaded`
        handleError(new Error(`${problem}: ${reasonOf(cause)}`, { cause }))
      }))
  }
}

function messagesOf(loaded: unknown): Translation<string> {
  if (typeof loaded !== 'object' || !loaded) {
    throw new TypeError('the loader gave neither a module nor an object of messages.')
  }
  const exported = (loaded as { default?: unknown }).default
  return (typeof exported === 'object' && exported ? exported : loaded) as Translation<string>
}

/**
 * Defines an app's ICU messages. `root` has every key and is the last fallback: in `de-CH`, each
 * key is looked up in `de-CH`, then in `de`, then in `root`.
 */
export function defineMessages<Key extends string>(
  root: Readonly<Record<Key, string>>,
  { language = 'en', translations = {} }: MessagesOptions<NoInfer<Key>> = {},
): Translator<Key> {
  checkObject('defineMessages', 'messages', root)
  const rootBundle = new Bundle(language, root)
  const bundles = Object.entries(translations).map(([tag, source]) => new Bundle(tag, source))
  bundles.push(rootBundle)

  function chainOf(locale: string): Bundle[] {
    const fitting = fallbackChain(locale).flatMap((tag) =>
      bundles.filter((bundle) => bundle.language === tag),
    )
    return [...new Set([...fitting, rootBundle])]
  }

  function wordings(key: Key, locale: string): Wording[] {
    return chainOf(locale).flatMap(({ current, language }) => {
      const source = typeof current === 'object' && Object.hasOwn(current, key) && current[key]
      return source || source === '' ? [{ source, language }] : []
    })
  }

  const status = readableOf(() => {
    const states = chainOf(currentLocale.current).map((bundle) => bundle.current)
    if (states.includes('failed')) return 'failed'
    return states.includes('loading') ? 'loading' : 'ready'
  })

  async function load(locale = untracked(() => currentLocale.current)): Promise<boolean> {
    const loads = chainOf(canonicalLocale(locale)).map((bundle) => bundle.load())
    return (await Promise.all(loads)).every(Boolean)
  }

  const translate = (key: Key, values: MessageValues = {}): Readable<string> =>
    messageText(key, (locale) => wordings(key, locale), values)
  return Object.assign(translate, { status, load })
}
