import { checkObject } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { batch, type Store, storeOf, type StoreOptions } from '../../core/index.js'
import { aText } from '../../core/kinds.js'
import { Signal } from '../../core/reactive/graph.js'
import { type Readable, readableOf, watchChanges } from '../../core/reactive/readable.js'
import type { Serializer } from '../resource.js'
import { onOtherTab, withStorage } from './area.js'
import { entryFormat, keyFor, type Versioning } from './entry.js'
import type { StorageError } from './storage-error.js'

/** What `persistedStore` takes, beside the options of any store. */
export interface PersistedStoreOptions<T, Metadata = void>
  extends StoreOptions<T, Metadata>, Serializer<T>, Versioning {
  /** Names the entry in storage. */
  key: string
}

/** A store that is kept in `localStorage`. */
export interface PersistedStore<T> extends Store<T> {
  /** Why the value is not the stored one, or `undefined` while it is. */
  readonly error: Readable<StorageError | undefined>
  /** Deletes the entry, even one that cannot be read, and goes back to the initial value. */
  readonly reset: () => void
}

/**
 * Makes a store that starts from what is stored, saves each change and follows other tabs, until
 * the scope ends. When storage fails it works on in memory, and the error is reported.
 */
export function persistedStore<T, Metadata = void>(
  initial: T,
  options: PersistedStoreOptions<NoInfer<T>, Metadata>,
): PersistedStore<T> {
  checkObject('persistedStore', 'options', options, { key: aText })
  const key = keyFor(options.key)
  const format = entryFormat(options, options)
  const error = new Signal<StorageError | undefined>(undefined)
  const readText = (): string | null => withStorage(key, (storage) => storage.getItem(key))
  /** The latest text that was read or written without fault, and its value. */
  let synced: { text: string | null; value: T } = { text: null, value: initial }

  function guarded(work: () => void): void {
    try {
      work()
      error.set(undefined)
    } catch (thrown) {
      const failure = thrown as StorageError
      // Each key press would otherwise report the same fault again.
      if (failure.message === error.value?.message) return
      error.set(failure)
      handleError(failure, options.onError)
    }
  }

  function read(): void {
    const text = readText()
    if (text === synced.text) return
    synced = { text, value: text === null ? initial : format.parse(key, text).value }
  }

  function write(value: T): void {
    const present = readText()
    // Throws rather than overwrite an entry that this app does not understand.
    if (present !== null && present !== synced.text) format.parse(key, present)
    const text = format.print(key, { value })
    withStorage(key, (storage) => storage.setItem(key, text))
    synced = { text, value }
  }

  function isUntouched(): boolean {
    return error.value?.kind === 'blocked' || readText() === synced.text
  }

  guarded(read)
  const store = storeOf(synced.value, options)

  watchChanges(store, (value) => {
    if (error.value || !Object.is(value, synced.value)) guarded(() => write(value))
  })

  const showAfter = (work: () => void) => (): void =>
    batch(() =>
      guarded(() => {
        work()
        store.set(synced.value)
      }),
    )

  const follow = showAfter(read)
  onOtherTab(
    (changed) => changed === key,
    () => {
      const hasUnsavedEdits = !Object.is(store.current, synced.value)
      // Those are saved if the entry is still the one they started from: there may be room now.
      if (hasUnsavedEdits && isUntouched()) guarded(() => write(store.current))
      else follow()
    },
  )

  const reset = showAfter(() => {
    withStorage(key, (storage) => storage.removeItem(key))
    synced = { text: null, value: initial }
  })

  return Object.assign(store, { error: readableOf(() => error.get()), reset })
}
