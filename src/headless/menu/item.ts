import { check, checkObject, needsDom } from '../../core/check.js'
import { aBoolean, reactive } from '../../core/kinds.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { runInScope } from '../../core/reactive/scope.js'
import { build } from '../../dom/element.js'
import { listen } from '../../dom/events.js'
import { anElement } from '../../dom/kinds.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { levelAround } from './level.js'
import { ariaShortcut } from './shortcut.js'

/** What every row of a menu takes. */
export interface MenuRowOptions {
  /**
   * It can be reached, so that it is read out, but does nothing.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
  /** The text that typing finds it by, if not its own. */
  textValue?: Reactive<string | undefined>
}

/** What every row that can be chosen takes. */
interface MenuChoiceOptions extends MenuRowOptions {
  /** The keys that do the same, such as `Ctrl+S` or `⌘S`. Listening for them is up to the app. */
  shortcut?: Reactive<string | undefined>
  /**
   * Whether choosing it closes the menu. Space on a checkbox or a radio item never does.
   * @default true
   */
  closeOnSelect?: boolean
}

/** What a menu item does, and how it is found. */
export interface MenuItemOptions extends MenuChoiceOptions {
  /** Called when it is chosen, once the menu has closed and given the focus back. */
  onSelect?: () => unknown
}

/** The value of a menu item that is on or off, and how the item is found. */
export interface MenuCheckboxOptions extends MenuChoiceOptions, ValueProps<boolean> {}

/** The state of one of a menu's choices. Set the group's value in `onSelect`. */
export interface MenuRadioOptions extends MenuItemOptions {
  /** Whether it is the chosen one of its group. */
  checked: Reactive<boolean>
}

/** Makes an element a row that takes the focus, and has `data-active` while it does. */
export function menuRow(element: HTMLElement, role: string, options: MenuRowOptions): void {
  const { disabled, textValue } = options
  build(element, [
    {
      role,
      tabIndex: -1,
      'aria-disabled': disabled ? () => read(disabled) || undefined : undefined,
      'data-text-value': textValue,
    },
  ])

  function ignoreIfDisabled(event: Event): void {
    if (!read(disabled)) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }

  listen(element, 'focus', () => element.toggleAttribute('data-active', true))
  listen(element, 'blur', () => element.removeAttribute('data-active'))
  listen(element, 'click', ignoreIfDisabled, { capture: true })
}

function choosableRow(element: HTMLElement, role: string, options: MenuItemOptions): void {
  const { shortcut, closeOnSelect = true, onSelect } = options
  const { tree } = levelAround()
  let staysOpen = false

  menuRow(element, role, options)
  if (shortcut && !element.hasAttribute('aria-keyshortcuts')) {
    build(element, [{ 'aria-keyshortcuts': () => ariaShortcut(read(shortcut) ?? '') || null }])
  }

  listen(element, 'keydown', (event) => {
    const { key, repeat } = event
    if (event.defaultPrevented || (key !== 'Enter' && key !== ' ')) return
    // The browser follows a link itself, and so knows what Ctrl or Shift mean.
    if (key === 'Enter' && !repeat && element.matches('a[href]')) return
    event.preventDefault()
    if (repeat) return // The key is still held from opening the menu.
    staysOpen = key === ' ' && role !== 'menuitem'
    element.click()
    staysOpen = false
  })
  listen(element, 'click', () => {
    if (closeOnSelect && !staysOpen) tree.close()
    // The item's own scope has ended with the menu, and would take along what this starts.
    return onSelect && runInScope(tree.scope, onSelect)
  })
}

/** Makes an element an action or a link of the menu whose content is being made. */
export function menuItem(element: HTMLElement, options: MenuItemOptions = {}): void {
  needsDom('menuItem')
  check('menuItem', 'first argument', element, anElement)
  checkObject('menuItem', 'options', options)
  choosableRow(element, 'menuitem', options)
}

/** Makes an element a menu item that is switched on and off. It gets `aria-checked`. */
export function menuCheckbox(element: HTMLElement, options: MenuCheckboxOptions): void {
  needsDom('menuCheckbox')
  check('menuCheckbox', 'first argument', element, anElement)
  checkObject('menuCheckbox', 'options', options, {}, { value: reactive(aBoolean) })
  const value = controlValue(options, false)
  build(element, [{ 'aria-checked': () => value.current }])
  choosableRow(element, 'menuitemcheckbox', {
    ...options,
    onSelect: () => value.change(!value.current),
  })
}

/** Makes an element one of several choices, which lie in an element with the role `group`. */
export function menuRadio(element: HTMLElement, options: MenuRadioOptions): void {
  needsDom('menuRadio')
  check('menuRadio', 'first argument', element, anElement)
  checkObject('menuRadio', 'options', options, { checked: reactive(aBoolean) })
  build(element, [{ 'aria-checked': options.checked }])
  choosableRow(element, 'menuitemradio', options)
}
