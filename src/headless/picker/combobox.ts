import { aList, oneOf, reactive } from '../../core/kinds.js'
import { read, watch } from '../../core/reactive/readable.js'
import { checkControl } from '../../dom/check-props.js'
import { build } from '../../dom/element.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { showState } from '../field/element-states.js'
import { isReturningFocus } from '../layers/focus-return.js'
import { comboboxKeys } from './combobox-keys.js'
import type { Combobox, ComboboxOptions } from './combobox-options.js'
import { ComboboxState } from './combobox-state.js'
import { creation } from './creation.js'
import type { MultipleValue, PickerValue, SingleValue } from './options.js'
import { picker } from './picker.js'
import { comboboxTags } from './tags.js'

/** The browser's own aids to typing would compete with the list. */
const INPUT_DEFAULTS = { autocapitalize: 'none', autocorrect: 'off', spellcheck: 'false' }

/** `combobox` for a value of either kind. */
export function anyCombobox<T>(options: ComboboxOptions<T> & PickerValue<T>): Combobox<T> {
  const state = new ComboboxState(options)
  const { control, list, selection, dropdown, text } = state
  const { results, retry } = state.search
  const { tags, tagList, connect } = comboboxTags(state)
  const creator = creation<T>({
    createItem: options.createItem,
    newText: state.newText,
    // The user may have typed on while the item was being made.
    onCreated: (item, from) => (from === text.query() ? state.add(item) : selection.add(item)),
  })
  const isLoading = (): boolean => dropdown.isOpen.current && results.current.status === 'loading'

  function openIfEager(): void {
    if (read(options.openDropdown) !== 'lazily') dropdown.open()
  }

  const { cursor, wiring } = picker({
    options,
    control,
    list,
    selection,
    dropdown,
    shown: () => results.current.items,
    extraStops: creator.stops,
    isSearching: () => selection.multiple || text.isTyped(),
    onChoose: state.choose,
    onAnchorClick: openIfEager,
    onEscape: state.cancel,
  })

  /** Enter submits the form only if the input shows the value. */
  function onEnter(): boolean {
    const isOpen = dropdown.isOpen.current
    const active = isOpen ? cursor.stop() : undefined
    const hasFailed = isOpen && results.current.status === 'failed'
    if (!active && !hasFailed && (text.query() === '' || state.showsValue())) {
      state.finish()
      return false
    }
    const match = state.match()
    if (active) active.choose()
    else if (hasFailed) retry()
    else if (!isOpen) dropdown.open()
    else if (match !== undefined) state.add(match)
    else creator.stops()[0]?.choose()
    return true
  }

  function onEscape(): boolean {
    const hadText = text.isTyped()
    text.restore()
    return hadText
  }

  function onFocus(element: HTMLInputElement): void {
    // Autofill sends this event without moving the focus, and so does a return to the window.
    if (focusedElement() !== element || state.isFocused.value) return
    state.isFocused.set(true)
    // A form has sent the user here to read an error, which the list would cover.
    const showsError = control.visits.submitted.value && control.invalid()
    if (!isReturningFocus && !showsError) openIfEager()
  }

  function onLeave(): void {
    state.isFocused.set(false)
    if (!text.isFilledIn.value) state.finish()
  }

  function input(element: HTMLInputElement): void {
    for (const [name, value] of Object.entries(INPUT_DEFAULTS)) {
      if (!element.hasAttribute(name)) element.setAttribute(name, value)
    }
    const autocomplete = (): string => read(options.autocomplete) ?? 'off'
    build(element, [{ 'aria-autocomplete': 'list', autocomplete, form: options.form }])
    dropdown.attachControl(element, cursor, onLeave)
    text.attach(element, () => {
      cursor.leave()
      dropdown.open()
    })
    const { value, isEmpty } = selection
    control.attach(element, { value, isEmpty, onReset: state.cancel })

    const onKeyDown = comboboxKeys(dropdown, cursor, { onEnter, onEscape })
    listen(element, 'focus', () => onFocus(element))
    listen(element, 'click', openIfEager)
    listen(element, 'keydown', (event) => control.editable() && onKeyDown(event))
  }

  function toggle(button: HTMLButtonElement): void {
    button.type = 'button'
    button.tabIndex = -1
    if (!button.matches('[aria-label], [aria-labelledby]')) {
      watch(kitText('showOptions', en.showOptions), (name) => (button.ariaLabel = name))
    }
    watch(dropdown.isOpen, (isOpen) => button.setAttribute('aria-expanded', String(isOpen)))
    showState(button, 'disabled', () => !control.editable())
    listen(button, 'mousedown', (event) => event.preventDefault())
    listen(button, 'click', () => {
      if (dropdown.isOpen.current) return dropdown.close()
      control.focus()
      dropdown.open()
    })
  }

  function root(element: HTMLElement): void {
    wiring.root(element)
    element.append(state.announcements.region)
    if (selection.multiple) connect(element, control.element as HTMLInputElement)
  }

  function listOf(element: HTMLElement): void {
    wiring.list(element)
    showState(element, 'aria-busy', isLoading)
    // New results start at the top. Scrolling forces a layout, so only a scrolled list does it.
    let isScrolled = false
    listen(element, 'scroll', () => (isScrolled = element.scrollTop > 0), { passive: true })
    watch(
      () => results.current.query,
      () => isScrolled && element.scrollTo({ top: 0 }),
    )
  }

  return {
    ...wiring,
    root,
    input,
    toggle,
    results,
    retry,
    list: listOf,
    text: text.shown,
    clear: state.clear,
    tags,
    tagList,
    busy: () => isLoading() || creator.isPending(),
    canCreate: creator.isOffered,
    createOption: (view) => creator.show(cursor, view),
  }
}

/**
 * An input that searches a list of options, with no looks.
 *
 * @example
 * const box = combobox({ items: cities, itemFormat: (city) => city.name, value: home })
 * box.panel(() => h.ul({ ref: box.list }, box.options((o) => h.li({ ref: o.element }, o.text))))
 * h.div({ ref: box.root }, h.label({ ref: box.label }, 'City'), h.input({ ref: box.input }))
 */
export function combobox<T>(options: ComboboxOptions<T> & SingleValue<T>): Combobox<T>
/** An input with no looks that searches a list of options, for any number of items. */
export function combobox<T>(options: ComboboxOptions<T> & MultipleValue<T>): Combobox<T>
export function combobox<T>(options: ComboboxOptions<T> & PickerValue<T>): Combobox<T> {
  checkControl(
    'combobox',
    options,
    { items: reactive(aList) },
    {
      openDropdown: reactive(oneOf('eagerly', 'lazily')),
      selectionStrategy: reactive(oneOf('manual', 'autoSelectMatch')),
    },
  )
  return anyCombobox(options)
}
