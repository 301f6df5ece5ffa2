import { effect } from '../../core/reactive/effect.js'
import { Signal } from '../../core/reactive/graph.js'
import { derived, read, type Reactive } from '../../core/reactive/readable.js'
import { appendChild, type Child } from '../../dom/children.js'
import { listen } from '../../dom/events.js'
import { h } from '../../dom/h.js'
import type { Attribute, HtmlProps } from '../../dom/props.js'
import { ItemList } from '../choice/items.js'
import { Control } from '../field/control.js'
import { isShortcut } from '../keys.js'
import { renderSections, sectionsOf } from './groups.js'
import type { ListboxOptions } from './listbox.js'
import type { PickerValue } from './options.js'
import { PickerSelection } from './selection.js'

/** The options of a native select, beside its value. The browser decides how its list opens. */
export interface NativeSelectOptions<T> extends Omit<
  ListboxOptions<T>,
  'open' | 'onOpenChange' | 'placement' | 'clearable'
> {
  /** Shown while nothing is chosen. It is no substitute for a label. */
  placeholder?: Attribute<string>
  /**
   * Whether the placeholder is an option that empties it again.
   * @default false
   */
  clearable?: Reactive<boolean | undefined>
}

/** Fills a `select` with the options of its items, and binds it to a value. */
export function bindSelect<T>(
  select: HTMLSelectElement,
  options: NativeSelectOptions<T> & PickerValue<T>,
): { control: Control; isEmpty: () => boolean } {
  const control = new Control(options)
  const list = new ItemList('nativeSelect', options)
  const selection = new PickerSelection(options, list, control)
  const showsNone = derived(() => !selection.items.current.some(list.has))
  const isEmpty = (): boolean => showsNone.current
  const itemOf = new WeakMap<Element, () => T>()
  const changes = new Signal(0)

  /** The value may refuse a change that the browser has made already, so each is followed up. */
  function option(
    props: HtmlProps<HTMLOptionElement>,
    is: () => boolean,
    text: Child,
  ): HTMLElement {
    const element = h.option(props, text)
    effect(() => {
      changes.get()
      element.selected = is()
    })
    return element
  }

  function itemOption(item: () => T): Child {
    const value = (): string => list.submitted(item()) ?? ''
    const disabled = (): boolean => list.isDisabled(item())
    const element = option(
      { value, disabled },
      () => selection.has(item()),
      () => list.textOf(item()),
    )
    itemOf.set(element, item)
    return element
  }

  const isFixed = (): boolean => !read(options.clearable)
  select.multiple = selection.multiple
  appendChild(select, [
    !selection.multiple &&
      option({ value: '', disabled: isFixed, hidden: isFixed }, isEmpty, options.placeholder),
    renderSections(
      () => sectionsOf(list.all(), options.itemGroup),
      list.keyOf,
      (item) => itemOption(() => item.current),
      (label, content) => h.optgroup({ label }, content),
    ),
  ])

  listen(select, 'change', () => {
    const chosen = [...select.selectedOptions].flatMap((element) => itemOf.get(element) ?? [])
    selection.change(chosen.map((item) => item()))
    changes.set(changes.value + 1)
  })
  // A select has no `readonly`.
  listen(select, 'mousedown', (event) => {
    if (!control.readOnly()) return
    event.preventDefault()
    select.focus()
  })
  listen(select, 'keydown', (event) => {
    const passes = /^(Tab|Escape|F\d+)$/.test(event.key) || isShortcut(event)
    if (control.readOnly() && !passes) event.preventDefault()
  })
  control.attach(select, { value: selection.value, isEmpty })
  return { control, isEmpty }
}
