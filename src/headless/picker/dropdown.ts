import { Signal } from '../../core/reactive/graph.js'
import { derived, read, type Readable, watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { uniqueId } from '../../core/store/store-of.js'
import { build } from '../../dom/element.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import type { Control } from '../field/control.js'
import { floating } from '../layers/floating.js'
import { type OpenState, openState } from '../layers/open-state.js'
import type { Cursor } from './cursor.js'
import type { PickerOptions } from './options.js'

type DropdownOptions = Pick<PickerOptions<unknown>, 'open' | 'onOpenChange' | 'placement'>

/** Gives a list the name of its control. */
function nameAfter(control: HTMLElement, list: HTMLElement): void {
  if (list.matches('[aria-label], [aria-labelledby]')) return
  const labels = [...((control as Partial<HTMLInputElement>).labels ?? [])]
  const ids =
    control.getAttribute('aria-labelledby') ??
    labels.map((label) => (label.id ||= uniqueId('label'))).join(' ')
  if (ids) list.setAttribute('aria-labelledby', ids)
  else list.ariaLabel = control.ariaLabel
}

/** The panel of a control with the role `combobox`, and whether it is open. */
export class Dropdown {
  /** False while the control cannot be changed, whatever the app asks for. */
  readonly isOpen: Readable<boolean>
  private readonly state: OpenState
  private readonly control: Control
  private readonly options: DropdownOptions
  private readonly listId = new Signal<string | undefined>(undefined)
  private anchor: HTMLElement | undefined

  constructor(options: DropdownOptions, control: Control) {
    this.options = options
    this.control = control
    this.state = openState(options)
    this.isOpen = derived(() => this.state.current && control.editable())
    watch(control.editable, (editable) => editable || this.close())
  }

  readonly open = (): void => {
    if (this.control.editable()) this.state.change(true)
  }

  readonly close = (): void => this.state.change(false)

  /** Gives the element that takes the focus its role, and ties it to the list. */
  attachControl(element: HTMLElement, cursor: Cursor, onLeave: () => void): void {
    build(element, [
      {
        role: 'combobox',
        'aria-haspopup': 'listbox',
        'aria-expanded': this.isOpen,
        'aria-controls': () => this.listId.get(),
        'aria-activedescendant': () => cursor.element.get()?.id,
      },
    ])
    // The focus stays in the element when the user goes to another window.
    listen(element, 'blur', () => focusedElement() !== element && onLeave())
  }

  /** Makes an element the box that the panel is placed by. A click on it goes to the control. */
  attachAnchor(anchor: HTMLElement, onClick: () => void): void {
    const { control } = this
    const isTaken = (event: Event): boolean => {
      const path = event.composedPath()
      return path
        .slice(0, path.indexOf(anchor) + 1)
        .some((at) => at === control.element || (at instanceof Element && at.matches('a, button')))
    }
    this.anchor = anchor
    control.include(anchor)
    listen(anchor, 'mousedown', (event) => {
      if (event.target !== control.element) event.preventDefault()
    })
    listen(anchor, 'click', (event) => {
      if (isTaken(event) || control.disabled()) return
      control.focus()
      onClick()
    })
  }

  /** Makes an element in the panel the list of options. */
  attachList(list: HTMLElement, multiple: boolean): void {
    list.role = 'listbox'
    // Browsers make a stop for Tab of a box that scrolls.
    list.tabIndex = -1
    if (multiple) list.setAttribute('aria-multiselectable', 'true')
    if (this.control.element) nameAfter(this.control.element, list)
    this.listId.set((list.id ||= uniqueId('listbox')))
    onCleanup(() => this.listId.set(undefined))
  }

  /** Shows a view as the panel while it is open. */
  showPanel(view: () => HTMLElement, cursor: Cursor, onEscape: () => void): void {
    const { control, options } = this
    floating(
      {
        open: this.isOpen,
        offset: 4,
        placement: () => read(options.placement) ?? 'bottom-start',
        opener: () => control.element,
        anchor: () => this.anchor,
        inside: () => [this.anchor ?? [], control.element ?? []].flat(),
        onDismiss: (reason) => (reason === 'escape' ? onEscape() : this.close()),
        onShown(panel) {
          // The focus stays in the control, and so does a phone's keyboard.
          listen(panel, 'mousedown', (event) => event.preventDefault())
          // The panel has its place and its height by the next frame.
          const frame = requestAnimationFrame(() => cursor.followsPointer || cursor.reveal())
          onCleanup(() => cancelAnimationFrame(frame))
        },
      },
      view,
    )
  }
}
