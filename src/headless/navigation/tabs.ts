import { aList, oneOf, reactive } from '../../core/kinds.js'
import { effect } from '../../core/reactive/effect.js'
import { Signal } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { uniqueId } from '../../core/store/store-of.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { checkedItems } from '../list/checked-items.js'
import { focusByKey } from './focus-keys.js'

/** What the behaviour needs to know of a tab. */
export interface TabEntry<Value extends string = string> {
  /** Tells it from the others, and is the value while it is selected. */
  value: Value
  /**
   * It cannot be selected, and the keys pass over it.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
}

/** Which tabs there are and how the keys go through them. The value is that of the selected one. */
export interface TabsOptions<Value extends string = string> extends ValueProps<Value> {
  /** One for each tab. While the value is that of none, the first that is enabled shows. */
  items: Reactive<readonly TabEntry<Value>[]>
  /**
   * Whether the tabs lie in a row or a column, which decides the arrows that move through them.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /**
   * With `manual` the arrows only move the focus, and Enter or Space selects. That suits panels
   * that are slow to show.
   * @default 'automatic'
   */
  activation?: Reactive<'automatic' | 'manual' | undefined>
}

/** The wiring of tabs. */
export interface Tabs<Value extends string = string> {
  /** The value of the tab whose panel shows. */
  readonly selected: Readable<Value | undefined>
  /** Makes an element the list that holds the tabs. */
  readonly list: (element: HTMLElement) => void
  /** Gives the `ref` that makes a button the tab of a value. */
  readonly tab: (value: Value) => (element: HTMLButtonElement) => void
  /** Gives the `ref` that makes an element the panel of a value. It is `hidden` until selected. */
  readonly panel: (value: Value) => (element: HTMLElement) => void
}

/**
 * Tabs with no looks.
 *
 * @example
 * const set = tabs({ items: [{ value: 'a' }, { value: 'b' }] })
 * h.div({ ref: set.list }, h.button({ ref: set.tab('a') }, 'A'), h.button({ ref: set.tab('b') }, 'B'))
 * h.div({ ref: set.panel('a') }, 'First')
 */
export function tabs<Value extends string>(options: TabsOptions<Value>): Tabs<Value> {
  checkProps(
    'tabs',
    options,
    { items: reactive(aList) },
    { activation: reactive(oneOf('automatic', 'manual')) },
  )
  const items = checkedItems('tabs', options.items)
  const value = controlValue(options as ValueProps<Value | undefined>, undefined)
  const buttons = new Map<HTMLElement, Value>()
  const focused = new Signal<Value | undefined>(undefined)
  const isVertical = (): boolean => read(options.orientation) === 'vertical'
  const entryOf = (wanted: unknown): TabEntry<Value> | undefined =>
    items.current.find((item) => item.value === wanted)
  const firstEnabled = (): Value | undefined =>
    items.current.find((item) => !read(item.disabled))?.value
  const selected = derived(() => entryOf(value.current)?.value ?? firstEnabled())

  /** The one tab that Tab stops at. */
  const stop = derived(() => {
    const entries = [focused.get(), selected.current].map(entryOf)
    return entries.find((entry) => entry && !read(entry.disabled))?.value ?? firstEnabled()
  })

  const prefix = uniqueId('tabs')
  const idOf = (kind: string, of: Value): string => `${prefix}-${kind}-${encodeURIComponent(of)}`

  function select(wanted: Value | undefined): void {
    if (wanted !== undefined && wanted !== selected.current) value.change(wanted)
  }

  function list(element: HTMLElement): void {
    element.role = 'tablist'
    effect(() => void (element.ariaOrientation = isVertical() ? 'vertical' : 'horizontal'))
  }

  function tab(own: Value, element: HTMLButtonElement): void {
    Object.assign(element, { type: 'button', role: 'tab', id: idOf('tab', own) })
    element.setAttribute('aria-controls', idOf('panel', own))
    buttons.set(element, own)
    onCleanup(() => buttons.delete(element))
    effect(() => {
      element.ariaSelected = String(selected.current === own)
      element.tabIndex = stop.current === own ? 0 : -1
      element.disabled = Boolean(read(entryOf(own)?.disabled))
    })
    listen(element, 'focus', () => focused.set(own))
    listen(element, 'blur', () => focused.set(undefined))
    listen(element, 'click', () => {
      element.focus() // Safari does not focus a button that is clicked.
      select(own)
    })
    listen(element, 'keydown', (event) => {
      const next = focusByKey(event, buttons.keys(), isVertical())
      if (next && read(options.activation) !== 'manual') select(buttons.get(next))
    })
  }

  function panel(own: Value, element: HTMLElement): void {
    Object.assign(element, { role: 'tabpanel', id: idOf('panel', own), tabIndex: 0 })
    element.setAttribute('aria-labelledby', idOf('tab', own))
    effect(() => void (element.hidden = selected.current !== own))
  }

  return {
    selected,
    list,
    tab: (own) => (element) => tab(own, element),
    panel: (own) => (element) => panel(own, element),
  }
}
