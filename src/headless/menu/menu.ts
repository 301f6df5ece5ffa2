import { check } from '../../core/check.js'
import { read } from '../../core/reactive/readable.js'
import { activeScope, onCleanup } from '../../core/reactive/scope.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { anElement, aView } from '../../dom/kinds.js'
import { floating } from '../layers/floating.js'
import { type OpenProps, openState } from '../layers/open-state.js'
import { aPlacement } from '../layers/placement-kind.js'
import type { PositionOptions } from '../layers/position.js'
import { focusItem, type MenuTree } from './level.js'
import { announcePopup, tieToOpener } from '../layers/trigger.js'
import { buildPanel } from './panel.js'

/** What opens a menu, and where. By default that is below the trigger, at its start. */
export interface MenuOptions extends OpenProps, PositionOptions {
  /** The button that opens and closes it, and names it for screen readers. */
  trigger: HTMLElement
}

/** The behaviour of a menu button. `view` makes the panel, with its items, on each opening. */
export function menu(options: MenuOptions, view: (close: () => void) => HTMLElement): void {
  checkProps('menu', options, { trigger: anElement }, { placement: aPlacement })
  check('menu', 'view', view, aView)
  const { trigger, placement } = options
  const open = openState(options)
  const close = (): void => open.change(false)
  const tree: MenuTree = { scope: activeScope, close }
  let panel: HTMLElement | undefined
  /** The item that takes the focus on opening. A pointer leaves it on the panel. */
  let entry: number | undefined = 0

  function enter(index: number | undefined): void {
    if (trigger.ariaDisabled === 'true') return
    if (panel) return focusItem(panel, index)
    entry = index
    open.change(true)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event
    if (event.defaultPrevented || !['Enter', ' ', 'ArrowDown', 'ArrowUp'].includes(key)) return
    event.preventDefault()
    if (key.startsWith('Arrow')) enter(key === 'ArrowUp' ? -1 : 0)
    // A key that is still held from choosing an item must not open the menu again.
    else if (!event.repeat) trigger.click()
  }

  function onShown(element: HTMLElement): void {
    panel = element
    onCleanup(() => (panel = undefined))
    tieToOpener(element, trigger)
    focusItem(element, entry)
    entry = 0
  }

  announcePopup(trigger, 'menu', () => open.current)
  listen(trigger, 'keydown', onKeyDown)
  listen(trigger, 'click', ({ detail }) => (open.current ? close() : enter(detail ? undefined : 0)))
  floating(
    {
      ...options,
      placement: () => read(placement) ?? 'bottom-start',
      open: () => open.current,
      opener: () => trigger,
      onShown,
      onDismiss: close,
    },
    () => buildPanel(tree, () => view(close)),
  )
}
