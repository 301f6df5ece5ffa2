import { handleError } from '../../core/errors.js'
import { Signal } from '../../core/reactive/graph.js'
import { activeScope } from '../../core/reactive/scope.js'
import { isThenable } from '../../core/thenable.js'
import type { Child } from '../../dom/children.js'
import { renderIf } from '../../dom/regions/render.js'
import type { ComboboxOptions, CreateOption } from './combobox-options.js'
import type { Cursor, Stop } from './cursor.js'

const KEY = /* @__PURE__ */ Symbol()

interface CreationOptions<T> {
  createItem: ComboboxOptions<T>['createItem']
  /** The typed text, or `''` if it is no new one. */
  newText: () => string
  onCreated: (item: T, text: string) => void
}

/** The option that makes a new item. */
export interface Creation {
  /** Its row while it is offered, or else none. */
  readonly stops: () => Stop[]
  readonly isOffered: () => boolean
  readonly isPending: () => boolean
  readonly show: (cursor: Cursor, view: (option: CreateOption) => Child) => Child
}

/** Offers to make an item of the typed text, one at a time. */
export function creation<T>({ createItem, newText, onCreated }: CreationOptions<T>): Creation {
  const scope = activeScope
  const pending = new Signal(false)
  const isOffered = (): boolean => createItem !== undefined && newText() !== ''

  async function create(): Promise<void> {
    if (pending.value) return
    const text = newText()
    let item = createItem?.(text)
    if (isThenable(item)) {
      pending.set(true)
      try {
        item = await item
      } finally {
        pending.set(false)
      }
    }
    if (item !== undefined && !scope?.disposed) onCreated(item, text)
  }

  const choose = (): void => void create().catch(handleError)

  return {
    stops: () =>
      isOffered() ? [{ key: KEY, isDisabled: () => false, text: newText, choose }] : [],
    isOffered,
    isPending: () => pending.get(),
    show: (cursor, view) =>
      renderIf(isOffered, () =>
        view({
          text: newText,
          active: () => cursor.isAt(KEY),
          element(element) {
            cursor.attach(element, KEY)
            element.setAttribute('aria-selected', 'false')
          },
        }),
      ),
  }
}
