import { readableOf, watch } from '../../core/reactive/readable.js'
import { uniqueId } from '../../core/store/store-of.js'
import { h } from '../../dom/h.js'
import { renderEach } from '../../dom/regions/render-each.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { toggleIdRef } from '../dom-id.js'
import { tagFocus } from '../entry/tag-focus.js'
import type { Combobox } from './combobox-options.js'
import type { ComboboxState } from './combobox-state.js'

/** The tags of a multiple combobox. */
export interface ComboboxTags<T> extends Pick<Combobox<T>, 'tagList' | 'tags'> {
  /** Ties the tags to the input, once both lie in `root`. */
  readonly connect: (root: HTMLElement, input: HTMLInputElement) => void
}

/** Shows the chosen items as tags, which have the keys of those in a tags field. */
export function comboboxTags<T>(state: ComboboxState<T>): ComboboxTags<T> {
  const { control, list, selection } = state
  let listElement: HTMLElement | undefined
  let removeByPointer: ((tag: Element) => void) | undefined

  return {
    tagList(element) {
      listElement = element
      element.role = 'list'
      watch(kitText('tagList', en.tagList), (name) => (element.ariaLabel = name))
      watch(selection.isEmpty, (isEmpty) => (element.ariaHidden = isEmpty ? 'true' : null))
    },
    tags: (view) =>
      renderEach(selection.items, { key: list.keyOf }, (row) => {
        const text = (): string => list.textOf(row.current)
        let tag: HTMLElement | undefined
        return view({
          item: readableOf(() => row.current),
          text,
          remove: () => (tag && removeByPointer ? removeByPointer(tag) : state.remove(row.current)),
          element(element) {
            tag = element
            element.role = 'listitem'
            // A list item takes no name from its content, and a focused one needs it.
            watch(text, (name) => (element.ariaLabel = name))
            watch(control.disabled, (disabled) => {
              if (disabled) element.removeAttribute('tabindex')
              else element.tabIndex = -1
            })
          },
        })
      }),
    connect(root, input) {
      // The input holds no value of its own that a screen reader could tell.
      const id = uniqueId('chosen')
      root.append(h.span({ id, hidden: true }, selection.summary))
      toggleIdRef(input, 'aria-describedby', id, true)

      const remove = (index: number): void => state.remove(selection.items.current[index] as T)
      if (listElement) removeByPointer = tagFocus({ control, remove }, listElement, input)
    },
  }
}
